#pragma once

// How a search shares out its budget. Each is a part of the time that is left when its step begins, so what one step
// does not use passes to the next.

namespace judge::explain::share {

constexpr double kAll = 1;

// Trying a reference that nobody has verified on the cases.
constexpr double kReferenceOnFailure = 0.08;
constexpr double kCheckReference = 0.12;

// Finding the test that failed among many in one file.
constexpr double kFindTest = 0.3;

// A wrong answer: the rest confirms the counterexample.
constexpr double kShrinkWrongAnswer = 0.85;

// Shrinking, in the order of its steps.
constexpr double kSmallerSizes = 0.4;
constexpr double kRandomInputs = 0.35;
constexpr double kFirstEdits = 0.5;
constexpr double kShortInputs = 0.5;
constexpr double kVariations = 0.8;

// A crash.
constexpr double kFindFault = 0.4;
constexpr double kShrinkCrash = 0.8;
constexpr double kShrinkCrashBeforeSanitizers = 0.4;
constexpr double kRecheckFault = 0.5;
constexpr double kShrinkFault = 0.8;

// Growth.
constexpr double kClimb = 0.8;
constexpr double kRefine = 0.9;
constexpr double kOneMeasurement = 0.45;

// A program that does not end.
constexpr double kShrinkHang = 0.45;
constexpr double kLastLongRun = 0.6;
constexpr double kWaitingRun = 0.35;

// Confirming a finding.
constexpr double kRepeats = 0.6;
constexpr double kAwaitClock = 0.9;

}  // namespace judge::explain::share
