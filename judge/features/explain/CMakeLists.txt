judge_feature(explain second HOT shape/draft.cpp shape/shape.cpp shape/survey.cpp)
