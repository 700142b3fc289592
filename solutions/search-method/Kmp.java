// Knuth-Morris-Pratt as an interview asks for it: one method, and no input or output.
//
// Idea:  keep the length of the longest prefix of the pattern that ends at the current character of the text. When it
//        cannot grow, the next candidate is its longest border, so the text is never read twice.
// Cost:  O(n + m) time; O(m) memory besides the answer.
// Edges: the pattern is the first argument; positions count from 1; matches may overlap; no match gives an empty list.
// Read:  problems/search-method/editorial.md explains the method.
import java.util.ArrayList;

class Solution {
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

    /** The 1-based start of every occurrence of a pattern that is not empty, in increasing order. O(n + m). */
    ArrayList<Integer> search(String pattern, String text) {
        int[] lps = prefixFunction(pattern);
        ArrayList<Integer> positions = new ArrayList<>();
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            while (matched > 0 && text.charAt(i) != pattern.charAt(matched)) matched = lps[matched - 1];
            if (text.charAt(i) == pattern.charAt(matched)) matched++;
            if (matched == pattern.length()) {
                int start = i + 1 - pattern.length();
                positions.add(start + 1);
                matched = lps[matched - 1]; // The next occurrence may overlap this one.
            }
        }
        return positions;
    }
}
