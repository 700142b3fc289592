#pragma once

// Feedback that is safe to hand out. A run on a hidden case can carry that case in its output, its stderr or the
// checker's message, so nothing of such a run is shown: the program is run again on samples and generated inputs. An
// input that was shrunk from a hidden case is still a part of it, so it is not shown either.

#include "core/grader/jury.hpp"

namespace judge::classroom {

// The short samples and generated inputs that students may see, the shortest first.
std::vector<Case> open_inputs(Jury& jury);

}  // namespace judge::classroom
