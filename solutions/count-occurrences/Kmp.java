// How often a pattern occurs in a text, by Knuth-Morris-Pratt.
//
// Idea:  after a full match, go on from the pattern's longest border. It is the longest part of this occurrence that
//        can begin the next one, so overlaps are counted and nothing is compared again.
// Cost:  O(n + m) time; O(m) memory besides the text.
// Edges: the empty pattern occurs n + 1 times; lines may be empty or hold spaces.
// Read:  problems/count-occurrences/editorial.md explains the method.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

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

    /** The number of occurrences, overlapping ones included. O(n + m). */
    static int countOccurrences(String text, String pattern) {
        if (pattern.isEmpty()) return text.length() + 1;
        int[] lps = prefixFunction(pattern);
        int count = 0;
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            while (matched > 0 && text.charAt(i) != pattern.charAt(matched)) matched = lps[matched - 1];
            if (text.charAt(i) == pattern.charAt(matched)) matched++;
            if (matched == pattern.length()) {
                count++;
                matched = lps[matched - 1]; // The next occurrence may overlap this one.
            }
        }
        return count;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        String text = input.readLine();
        String pattern = input.readLine();
        System.out.println(countOccurrences(text, pattern));
    }
}
