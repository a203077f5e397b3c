cmake_minimum_required(VERSION 3.18)
project(route C)
find_package(ccperm 0.1 REQUIRED)

add_library(route route.c)
target_link_libraries(route PRIVATE ccperm::plugin)
ccperm_laws(route route.laws)
ccperm_options(route warn=all,no-suggest-law)
