// The flags that restrict a row's role in a subproblem of the maxima. A row with neither flag may
// both dominate and be dominated.

// The row was in the worse half on some axis that has been dealt with.
const CANNOT_DOMINATE = 1u;
// The row was in the better half on such an axis.
const CANNOT_BE_DOMINATED = 2u;
