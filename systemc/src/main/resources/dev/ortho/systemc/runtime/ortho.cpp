// The run-time support as one translation unit, so that the compiler reads SystemC's headers for it only once.
#include "ortho.h"

#include "ortho/constraints.cpp"
#include "ortho/decimals.cpp"
#include "ortho/files.cpp"
#include "ortho/kernel.cpp"
#include "ortho/mapping.cpp"
#include "ortho/math.cpp"
#include "ortho/quantities.cpp"
#include "ortho/strings.cpp"
