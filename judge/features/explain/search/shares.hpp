#pragma once

// How a search shares out its budget. Each share is a part of the time that is left when its step begins, so what one
// step does not use passes to the next. The shares were fitted by hand at the default budget: a larger one helps its
// own step with slow programs, and starves the steps after it.

namespace judge::explain::share {

constexpr double kAll = 1;

// Learning the input's shape. Without a shape most problems allow no shrinking at all, so it may take a lot.
constexpr double kLearnShape = 0.6;

// Trying an unverified reference on the cases. More time catches more wrong references, but a brute force would use all
// of it on the first large case.
constexpr double kReferenceOnFailure = 0.08;
constexpr double kCheckReference = 0.12;

// Running the other short cases, to see whether a slip of form is all that is wrong.
constexpr double kFormSlip = 0.5;

// Finding the test that failed among many in one file.
constexpr double kFindTest = 0.3;

// Shrinking a wrong answer. The rest confirms the counterexample.
constexpr double kShrinkWrongAnswer = 0.85;

// The steps of shrinking, in their order.
constexpr double kSmallerSizes = 0.4;
constexpr double kRandomInputs = 0.35;
constexpr double kFirstEdits = 0.5;
constexpr double kShortInputs = 0.5;
constexpr double kVariations = 0.8;

// A crash. Where the sanitizers see its fault, they shrink it further, so the plain build gets less.
constexpr double kFindFault = 0.4;
constexpr double kShrinkCrash = 0.8;
constexpr double kShrinkCrashBeforeSanitizers = 0.4;
constexpr double kRecheckFault = 0.5;
constexpr double kShrinkFault = 0.8;

// Growth. One run may take less than half of what is left, so that there is time to repeat it.
constexpr double kClimb = 0.8;
constexpr double kRefine = 0.9;
constexpr double kOneMeasurement = 0.45;

// A program that does not end. Every failing run costs a whole limit, and the last one must be long to prove anything.
constexpr double kShrinkHang = 0.45;
constexpr double kLastLongRun = 0.6;
constexpr double kWaitingRun = 0.35;

// Confirming a finding.
constexpr double kRepeats = 0.6;
constexpr double kAwaitClock = 0.9;

// The search for a line. These two are parts of the whole budget: what the reason may take first, and how long the
// search goes on after its first success. A longer wait lists more of the lines on which an edit works.
constexpr double kReasonBeforeLocating = 0.25;
constexpr double kOtherLines = 0.2;

}  // namespace judge::explain::share
