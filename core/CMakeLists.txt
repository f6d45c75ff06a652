include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(oap_core STATIC ${sources})
add_library(oap::core ALIAS oap_core)
set_target_properties(oap_core PROPERTIES EXPORT_NAME core)
if(NOT EMSCRIPTEN)
  set_target_properties(oap_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
target_compile_features(oap_core PUBLIC cxx_std_20)
target_include_directories(oap_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src)
# Much of a build would go to reading these again for each source.
target_precompile_headers(oap_core PRIVATE
  <algorithm> <cmath> <functional> <memory> <numeric> <optional> <span> <stdexcept> <string> <variant> <vector>)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/oap)
write_basic_package_version_file(oapConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS oap_core EXPORT oap)
install(DIRECTORY include/oap TYPE INCLUDE)
install(EXPORT oap NAMESPACE oap:: FILE oapConfig.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/oapConfigVersion.cmake DESTINATION ${package_folder})
