# The features of the small judge. They need no further library and are in every build. Their commands are in cli/.
judge_sources(second)
