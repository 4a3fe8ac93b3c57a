add_executable(core bindings/bindings.cpp)
target_compile_options(core PRIVATE -Os)
target_link_options(core PRIVATE
  -O3 -sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=2097152 "-sEXPORTED_RUNTIME_METHODS=[HEAPF64]")

# Only the build runs this one.
add_executable(describe bindings/describe.cpp)
target_compile_options(describe PRIVATE -O0)
target_link_options(describe PRIVATE -O0)

foreach(module core describe)
  target_link_libraries(${module} PRIVATE minreflux)
  target_include_directories(${module} PRIVATE ../core/src)
  target_compile_options(${module} PRIVATE -Wall -Wextra -Werror=switch)

  # "node" stays out of ENVIRONMENT, where it breaks the ES module; Node runs the web build well.
  target_link_options(${module} PRIVATE
    -flto -fwasm-exceptions -msimd128 -lembind --no-entry
    -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sASSERTIONS=0 "-sINCOMING_MODULE_JS_API=[wasmBinary,locateFile]")

  # Debian's Emscripten finds its JavaScript optimizer's modules only through NODE_PATH.
  if(EMSCRIPTEN_ROOT_PATH STREQUAL "/usr/share/emscripten")
    set_target_properties(${module} PROPERTIES
      CXX_LINKER_LAUNCHER "${CMAKE_COMMAND};-E;env;NODE_PATH=/usr/share/nodejs")
  endif()
endforeach()
