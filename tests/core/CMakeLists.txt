find_package(Catch2 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(oap_tests ${sources})
target_include_directories(oap_tests PRIVATE . ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(oap_tests PRIVATE oap::core Catch2::Catch2)
target_precompile_headers(oap_tests PRIVATE support/catch.h <algorithm> <functional> <random> <set> <vector>)

# Optimising or instrumenting Catch2's own runner takes minutes, and tests nothing of ours.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize=all" SKIP_PRECOMPILE_HEADERS ON)

# Each case is a test of its own, so that they run side by side.
# The tests make millions of tiny allocations, whose stack traces and quarantine would treble ASan's time.
# For the traces, run oap_tests by itself.
include(Catch)
catch_discover_tests(oap_tests PROPERTIES ENVIRONMENT "ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=8")
