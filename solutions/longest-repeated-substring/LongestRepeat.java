// Longest repeated substring, with a suffix automaton.
//
// Idea:  a repeated substring is a suffix of some prefix that also occurred earlier. The automaton is built letter by
//        letter, and the suffix link of the newest state leads to the longest such suffix.
// Cost:  O(26 n) time and memory; there are at most 2n states.
// Edges: the occurrences may overlap; with no repeated letter the answer is empty.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class LongestRepeat {
    // Accepts the substrings of the letters added so far. A state stands for those that end at the same positions.
    static final class SuffixAutomaton {
        private static final int LETTERS = 26;
        private static final int NONE = -1;

        private final int[] moves; // at state * LETTERS + letter
        private final int[] longest; // the length of the state's longest substring
        private final int[] link; // the state of its longest suffix that ends at more positions
        private int states = 0;
        private int last; // the state of the whole text

        SuffixAutomaton(int capacity) {
            moves = new int[2 * capacity * LETTERS];
            longest = new int[2 * capacity];
            link = new int[2 * capacity];
            Arrays.fill(moves, NONE);
            last = addState(0, NONE);
        }

        // Appends a letter (0 to 25). Returns the length of the longest suffix that also occurred earlier.
        int extend(int letter) {
            int source = last;
            last = addState(longest[source] + 1, 0);
            while (source != NONE && moves[source * LETTERS + letter] == NONE) {
                moves[source * LETTERS + letter] = last;
                source = link[source];
            }
            if (source == NONE) {
                return 0;
            }
            int target = moves[source * LETTERS + letter];
            if (longest[target] > longest[source] + 1) {
                target = split(source, letter);
            }
            link[last] = target;
            return longest[target];
        }

        private int addState(int length, int suffixLink) {
            longest[states] = length;
            link[states] = suffixLink;
            return states++;
        }

        // Gives a state of their own to the substrings that reach a state from `source` or its suffixes.
        private int split(int source, int letter) {
            int target = moves[source * LETTERS + letter];
            int clone = addState(longest[source] + 1, link[target]);
            System.arraycopy(moves, target * LETTERS, moves, clone * LETTERS, LETTERS);
            link[target] = clone;
            while (source != NONE && moves[source * LETTERS + letter] == target) {
                moves[source * LETTERS + letter] = clone;
                source = link[source];
            }
            return clone;
        }
    }

    static String longestRepeat(String text) {
        SuffixAutomaton automaton = new SuffixAutomaton(text.length());
        int best = 0;
        int end = 0;
        for (int i = 0; i < text.length(); i++) {
            int length = automaton.extend(text.charAt(i) - 'a');
            if (length > best) {
                best = length;
                end = i + 1;
            }
        }
        return text.substring(end - best, end);
    }

    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        String repeat = longestRepeat(input.readLine());
        System.out.println(repeat.length());
        if (!repeat.isEmpty()) {
            System.out.println(repeat);
        }
    }
}
