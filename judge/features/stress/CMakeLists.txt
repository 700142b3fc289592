judge_feature(stress second USES explain)
