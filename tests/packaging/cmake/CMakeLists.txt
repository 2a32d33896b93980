cmake_minimum_required(VERSION 3.13)
project(user C Fortran)
find_package(susydecay 1.0 REQUIRED)

add_executable(widths_c ../../../examples/widths.c)
target_link_libraries(widths_c susydecay::susydecay)

add_executable(widths_fortran ../../../examples/widths.f90)
target_link_libraries(widths_fortran susydecay::fortran)
