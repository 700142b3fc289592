// Compares the pattern with the text at every start. O(nm).
#include <string>
#include <vector>

class Solution {
public:
    std::vector<int> search(const std::string& pattern, const std::string& text) {
        std::vector<int> positions;
        for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
            if (text.compare(start, pattern.size(), pattern) == 0) positions.push_back(static_cast<int>(start) + 1);
        }
        return positions;
    }
};
