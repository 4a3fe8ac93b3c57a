cmake_minimum_required(VERSION 3.20)
project(minreflux VERSION 0.1.0 LANGUAGES CXX)

option(MINREFLUX_TESTS "Build the core's tests" OFF)
option(MINREFLUX_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release)
endif()

if(MINREFLUX_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  # LLVM 14's straight-line vectorizer miscompiles unrolled blocks of odd width, such as those of
  # core/src/column/block_tridiagonal.hpp. It runs at link time too.
  add_compile_options(-fwasm-exceptions -flto -msimd128 -fno-slp-vectorize)
  add_link_options(-Wl,-mllvm,-vectorize-slp=false)
endif()

add_subdirectory(core)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
elseif(MINREFLUX_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
