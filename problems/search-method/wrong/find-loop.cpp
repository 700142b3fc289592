// Wrong: calls `std::string::find` again after each match.
class Solution {
public:
    vector<int> search(string& pat, string& txt) {
        vector<int> positions;
        for (size_t at = txt.find(pat); at != string::npos; at = txt.find(pat, at + 1)) positions.push_back(at + 1);
        return positions;
    }
};
