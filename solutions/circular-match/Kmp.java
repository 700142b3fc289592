// Every position of a pattern on a ring of text, by Knuth-Morris-Pratt.
//
// Idea:  walk round the ring for n + m - 1 steps. That is just enough to finish a match that starts at the last
//        position, and too few to finish one that starts at position n, which is position 0 again.
// Cost:  O(n + m) time; O(m) memory besides the ring and the answer.
// Edges: the pattern may be longer than the ring, by any number of laps; neither is empty; spaces count.
// Read:  problems/circular-match/editorial.md explains the method.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Kmp {
    /** lps[i] is the length of the longest proper prefix of pattern[0..i] that is also its suffix. O(m). */
    static int[] prefixFunction(String pattern) {
        int[] lps = new int[pattern.length()];
        int border = 0;
        for (int i = 1; i < pattern.length(); i++) {
            while (border > 0 && pattern.charAt(i) != pattern.charAt(border)) border = lps[border - 1];
            if (pattern.charAt(i) == pattern.charAt(border)) border++;
            lps[i] = border;
        }
        return lps;
    }

    /** Every start in [0, n) from which the ring spells the pattern, in increasing order. O(n + m). */
    static int[] findOnRing(String ring, String pattern) {
        int[] lps = prefixFunction(pattern);
        int[] positions = new int[ring.length()];
        int count = 0;
        int matched = 0;
        for (int step = 0; step < ring.length() + pattern.length() - 1; step++) {
            char character = ring.charAt(step % ring.length());
            while (matched > 0 && character != pattern.charAt(matched)) matched = lps[matched - 1];
            if (character == pattern.charAt(matched)) matched++;
            if (matched == pattern.length()) {
                positions[count++] = step + 1 - pattern.length();
                matched = lps[matched - 1]; // The next occurrence may overlap this one.
            }
        }
        return Arrays.copyOf(positions, count);
    }

    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        String ring = input.readLine();
        String pattern = input.readLine();

        int[] positions = findOnRing(ring, pattern);
        StringBuilder line = new StringBuilder();
        for (int position : positions) {
            if (line.length() > 0) line.append(' ');
            line.append(position);
        }
        System.out.println(positions.length);
        System.out.println(line);
    }
}
