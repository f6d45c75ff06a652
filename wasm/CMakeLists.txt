file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(oap_wasm ${sources})
set_target_properties(oap_wasm PROPERTIES OUTPUT_NAME core RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(oap_wasm PRIVATE oap::core embind)
# Every rule and every cause must have a name.
target_compile_options(oap_wasm PRIVATE -Werror=switch)

# One ES module with the binary inside, for Node, pages and workers alike. Naming `node` as an
# environment would make it ask for `require`; a page's security policy forbids dynamic execution.
target_link_options(oap_wasm PRIVATE
  --no-entry -sMODULARIZE=1 -sEXPORT_ES6=1 -sSINGLE_FILE=1 -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sWASM_BIGINT=1
  -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=8MB -sINITIAL_MEMORY=32MB)
