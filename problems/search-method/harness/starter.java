// The judge supplies main and imports java.util.*.
class Solution {
    /** Returns every position of pat in txt, counted from 1, in increasing order. */
    ArrayList<Integer> search(String pat, String txt) {
        ArrayList<Integer> positions = new ArrayList<>();
        return positions;
    }
}
