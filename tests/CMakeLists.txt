find_path(DOCTEST_PARENT_DIR doctest/doctest.h REQUIRED)

add_library(test_support STATIC core/support/columns.cpp core/support/extreme_cases.cpp)
target_include_directories(test_support PUBLIC core)
target_link_libraries(test_support PUBLIC minreflux minreflux_internals)

file(GLOB test_sources CONFIGURE_DEPENDS core/*_test.cpp)
add_executable(core_tests core/main.cpp ${test_sources})
target_include_directories(core_tests SYSTEM PRIVATE ${DOCTEST_PARENT_DIR})
target_compile_definitions(core_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(core_tests PRIVATE test_support)
# The framework's own code takes several times longer to compile when optimized.
set_source_files_properties(core/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
add_test(NAME core_tests COMMAND core_tests)
set_tests_properties(core_tests PROPERTIES TIMEOUT 600)

add_executable(lp_driver core/lp_driver.cpp)
target_link_libraries(lp_driver PRIVATE minreflux minreflux_internals)

add_executable(control_share EXCLUDE_FROM_ALL bench/control_share.cpp)
target_link_libraries(control_share PRIVATE minreflux minreflux_internals)

# The install test runs them; here they are for the lint.
file(GLOB programs released/*/program.cpp)
add_library(released_programs OBJECT EXCLUDE_FROM_ALL ${programs})
target_link_libraries(released_programs PRIVATE minreflux)
