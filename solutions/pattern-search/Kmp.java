// Every position of a pattern in a text, by Knuth-Morris-Pratt.
//
// Idea:  keep the length of the longest prefix of the pattern that ends at the current character of the text. When it
//        cannot grow, the next candidate is its longest border, so the text is never read twice.
// Cost:  O(n + m) time; O(m) memory besides the text and the answer.
// Edges: matches may overlap; the empty pattern occurs at 0..n; lines may be empty or hold spaces.
// Read:  problems/pattern-search/editorial.md explains the method.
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

    /** The start of every occurrence, in increasing order. O(n + m). */
    static int[] findAll(String text, String pattern) {
        int[] positions = new int[text.length() + 1];
        if (pattern.isEmpty()) {
            Arrays.setAll(positions, i -> i);
            return positions;
        }
        int[] lps = prefixFunction(pattern);
        int count = 0;
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            while (matched > 0 && text.charAt(i) != pattern.charAt(matched)) matched = lps[matched - 1];
            if (text.charAt(i) == pattern.charAt(matched)) matched++;
            if (matched == pattern.length()) {
                positions[count++] = i + 1 - pattern.length();
                matched = lps[matched - 1]; // The next occurrence may overlap this one.
            }
        }
        return Arrays.copyOf(positions, count);
    }

    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        String text = input.readLine();
        String pattern = input.readLine();

        int[] positions = findAll(text, pattern);
        StringBuilder line = new StringBuilder();
        for (int position : positions) {
            if (line.length() > 0) line.append(' ');
            line.append(position);
        }
        System.out.println(positions.length);
        System.out.println(line);
    }
}
