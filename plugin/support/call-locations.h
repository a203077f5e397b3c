/* The gimplifier gives a call's arguments the location of the call, so in f(g(x)) the place of g is
   lost. These keep it. */
#ifndef CCPERM_CALL_LOCATIONS_H
#define CCPERM_CALL_LOCATIONS_H

#include "gcc-compat.h"

/* CALL is one of the front end's trees. */
void remember_places_of_arguments(tree call);

/* Unknown if it was lost all the same. */
location_t own_location(gcall *call);

/* Gives each wanted call its own location back, for the messages of `check`. */
void restore_places_of_calls(function *fun, bool (*is_wanted)(const gcall *));

#endif
