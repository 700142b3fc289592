// The longest substring that occurs twice, by a suffix array built with prefix doubling, and Kasai's LCP array.
//
// Idea:  a repeat is a common prefix of two suffixes, and the longest one is shared by neighbours in sorted order.
//        Once the suffixes are ranked by their first k letters, two ranks describe the first 2k letters of each.
// Cost:  O(n log n) time to sort, O(n) to compare the neighbours; O(n) memory.
// Edges: the two occurrences may overlap; a suffix that ends comes before one that goes on; without a repeat only 0 is
//        printed.
// Read:  problems/longest-repeated-substring/editorial.md explains the method.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class PrefixDoubling {
    // The suffixes by increasing key[suffix], by counting sort. Equal keys keep their order. O(n + the largest key).
    static int[] sortedBy(int[] key, int[] suffixes) {
        int[] slot = new int[Arrays.stream(key).max().getAsInt() + 2];
        for (int value : key) {
            slot[value + 1]++;
        }
        for (int value = 1; value < slot.length; value++) {
            slot[value] += slot[value - 1]; // Now slot[value] is where the first suffix with that key goes.
        }
        int[] sorted = new int[suffixes.length];
        for (int suffix : suffixes) {
            sorted[slot[key[suffix]]++] = suffix;
        }
        return sorted;
    }

    // The starts of all suffixes of `text` (a..z, not empty) in dictionary order. O(n log n).
    static int[] suffixArray(String text) {
        int length = text.length();
        int[] order = new int[length];
        int[] rank = new int[length]; // It orders the suffixes by their first `known` letters. 0 is the empty suffix's.
        for (int start = 0; start < length; start++) {
            order[start] = start;
            rank[start] = text.charAt(start) - 'a' + 1;
        }

        for (int known = 1; known < length; known *= 2) {
            int[] first = rank.clone();
            int[] second = Arrays.copyOfRange(rank, known, known + length); // Past the end it is filled with 0.
            order = sortedBy(first, sortedBy(second, order));

            int distinct = 1;
            rank[order[0]] = distinct;
            for (int place = 1; place < length; place++) {
                int suffix = order[place];
                int previous = order[place - 1];
                if (first[suffix] != first[previous] || second[suffix] != second[previous]) {
                    distinct++;
                }
                rank[suffix] = distinct;
            }
            if (distinct == length) {
                break;
            }
        }
        return order;
    }

    // lcp[place] is the length of the longest common prefix of suffixes order[place - 1] and order[place], and lcp[0]
    // is 0. Kasai's algorithm. O(n).
    static int[] lcpArray(String text, int[] order) {
        int length = text.length();
        int[] placeOf = new int[length];
        for (int place = 0; place < length; place++) {
            placeOf[order[place]] = place;
        }

        int[] lcp = new int[length];
        int common = 0;
        for (int start = 0; start < length; start++) {
            int place = placeOf[start];
            if (place == 0) {
                continue;
            }
            int other = order[place - 1];
            while (Math.max(start, other) + common < length
                    && text.charAt(start + common) == text.charAt(other + common)) {
                common++;
            }
            lcp[place] = common;
            if (common > 0) {
                common--; // The next suffix shares at least the rest with its own neighbour.
            }
        }
        return lcp;
    }

    // One longest substring of `text` that occurs twice. O(n log n).
    static String longestRepeat(String text) {
        int[] order = suffixArray(text);
        int[] lcp = lcpArray(text, order);
        int best = 0;
        for (int place = 1; place < lcp.length; place++) {
            if (lcp[place] > lcp[best]) {
                best = place;
            }
        }
        return text.substring(order[best], order[best] + lcp[best]);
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
