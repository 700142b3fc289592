// Whether one string is a rotation of another, by Knuth-Morris-Pratt.
//
// Idea:  the rotations of a string of length n are the substrings of length n of that string written twice.
// Cost:  O(n) time and memory.
// Edges: the lengths must be equal; two empty strings are rotations of each other; spaces and letter case count.
// Read:  problems/rotation-check/editorial.md explains the method.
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

    /** Whether the pattern occurs in the text. O(n + m), where String.contains can take O(nm). */
    static boolean contains(String text, String pattern) {
        if (pattern.isEmpty()) return true;
        int[] lps = prefixFunction(pattern);
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            while (matched > 0 && text.charAt(i) != pattern.charAt(matched)) matched = lps[matched - 1];
            if (text.charAt(i) == pattern.charAt(matched)) matched++;
            if (matched == pattern.length()) return true;
        }
        return false;
    }

    /** Whether moving some prefix of first to its end gives second. O(n). */
    static boolean isRotation(String first, String second) {
        return first.length() == second.length() && contains(first.repeat(2), second);
    }

    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        String first = input.readLine();
        String second = input.readLine();
        System.out.println(isRotation(first, second) ? "YES" : "NO");
    }
}
