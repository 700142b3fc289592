judge_find_library(csv csv.h)

judge_feature(classroom
  USES explain formats practice
  NEEDS found::csv=libcsv-dev
  RARE
    assignment.cpp
    class_files.cpp
    class_grader.cpp
    copies.cpp
    enrolment.cpp
    feedback.cpp
    gradebook.cpp
    gradebook_csv.cpp
    gradebook_html.cpp
    gradebook_json.cpp
    gradebook_text.cpp
    handout.cpp
    hints.cpp
    intake.cpp
    labels.cpp
    marker.cpp
    name_pattern.cpp
    names.cpp
    roster.cpp
    saved_results.cpp
    sites.cpp
    sources.cpp
)
