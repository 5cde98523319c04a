// The run-time support of an exported model. The generated code lies in ortho::model, and so sees these names.
#pragma once

#include "ortho/numbers.h"      // Int, Long and Time
#include "ortho/values.h"       // String, Array and Shared
#include "ortho/builtins.h"     // the native functions of the library
#include "ortho/kernel.h"       // processes and media, and the sweep loop on SystemC's kernel
#include "ortho/exclusion.h"    // await, and its test and set lists
#include "ortho/mapping.h"      // synch, map and exclusive
#include "ortho/quantities.h"   // requests to quantity managers
#include "ortho/constraints.h"  // performance constraints
#include "ortho/channels.h"     // sc_fifo and SystemC ports, for native channels
