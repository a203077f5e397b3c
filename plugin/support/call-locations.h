/* The gimplifier gives a call's arguments the location of the call, so in f(g(x)) the location of
   g is lost. These functions record it from the front end's trees, and recover it in GIMPLE. */
#ifndef CCPERM_CALL_LOCATIONS_H
#define CCPERM_CALL_LOCATIONS_H

#include "gcc-compat.h"

/* CALL is one of the front end's trees. */
void record_argument_locations(tree call);

/* The location at which CALL was written, or UNKNOWN_LOCATION if it cannot be recovered. */
location_t own_location(gcall *call);

/* Gives each wanted call its own location back, for the messages of `check`. */
void restore_call_locations(function *fun, bool (*is_wanted)(const gcall *));

#endif
