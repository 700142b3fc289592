judge_feature(explain second HOT shape/conditions.cpp shape/draft.cpp shape/formula.cpp shape/shape.cpp shape/ranges.cpp)
