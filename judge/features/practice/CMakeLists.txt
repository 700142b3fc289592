judge_feature(practice first USES formats)
