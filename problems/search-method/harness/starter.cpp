// The judge supplies main. It also supplies these three lines, which are here for your editor.
#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    // Returns every position of pat in txt, counted from 1, in increasing order.
    vector<int> search([[maybe_unused]] const string& pat, [[maybe_unused]] const string& txt) {
        vector<int> positions;
        return positions;
    }
};
