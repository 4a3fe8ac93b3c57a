include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Eigen is headers alone, so the host's copy serves Emscripten too. Only its own folder is exposed:
# -I/usr/include would shadow Emscripten's libc.
find_package(Eigen3 QUIET NO_MODULE NO_CMAKE_FIND_ROOT_PATH)
if(TARGET Eigen3::Eigen)
  get_target_property(eigen_hints Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
endif()
find_path(EIGEN_PARENT_DIR Eigen/Core HINTS ${eigen_hints} PATH_SUFFIXES eigen3 include/eigen3
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(eigen_only_dir ${CMAKE_CURRENT_BINARY_DIR}/third-party)
file(MAKE_DIRECTORY ${eigen_only_dir})
file(CREATE_LINK ${EIGEN_PARENT_DIR}/Eigen ${eigen_only_dir}/Eigen SYMBOLIC)

# What the core's own sources, and its tests, need beyond the public headers.
add_library(minreflux_internals INTERFACE)
target_include_directories(minreflux_internals INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/src)
target_include_directories(minreflux_internals SYSTEM INTERFACE ${eigen_only_dir})
target_compile_definitions(minreflux_internals INTERFACE EIGEN_MPL2_ONLY EIGEN_NO_IO)
target_compile_options(minreflux_internals INTERFACE
  $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wall -Wextra -Wshadow -Werror=switch>)

add_library(minreflux STATIC)
add_library(minreflux::minreflux ALIAS minreflux)
target_compile_features(minreflux PUBLIC cxx_std_20)
target_include_directories(minreflux PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# Each table of data/ becomes a text of its own name, which src/compounds/data_table.cpp reads.
file(GLOB tables CONFIGURE_DEPENDS data/*.csv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tables})
set(packed_tables "")
foreach(table ${tables})
  get_filename_component(table_name ${table} NAME_WE)
  file(READ ${table} table_text)
  string(APPEND packed_tables "{\"${table_name}\", R\"csv(${table_text})csv\"},\n")
endforeach()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/tables.new "${packed_tables}")
configure_file(${CMAKE_CURRENT_BINARY_DIR}/tables.new generated/tables.inc COPYONLY)
target_include_directories(minreflux_internals INTERFACE ${CMAKE_CURRENT_BINARY_DIR}/generated)

# Each folder is compiled as one file, since reading Eigen takes longer than all else. Private names
# must therefore differ within a folder.
file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/src src/*)
foreach(folder ${folders})
  file(GLOB sources CONFIGURE_DEPENDS src/${folder}/*.cpp)
  if(NOT sources)
    continue()
  endif()
  set(part minreflux_${folder})
  add_library(${part} OBJECT ${sources})
  set_target_properties(${part} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
    POSITION_INDEPENDENT_CODE $<NOT:$<BOOL:${EMSCRIPTEN}>>)
  target_compile_features(${part} PRIVATE cxx_std_20)
  target_include_directories(${part} PRIVATE include)
  target_link_libraries(${part} PRIVATE minreflux_internals)
  # The page carries the core, and these folders spend their time in the others.
  if(EMSCRIPTEN AND folder MATCHES "^(calls|costing|diagrams|input|settling|staging|studies)$")
    target_compile_options(${part} PRIVATE -Os)
  endif()
  target_sources(minreflux PRIVATE $<TARGET_OBJECTS:${part}>)
endforeach()
set_target_properties(minreflux PROPERTIES LINKER_LANGUAGE CXX)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/minreflux)
install(TARGETS minreflux EXPORT minreflux)
install(DIRECTORY include/ TYPE INCLUDE)
install(FILES data/README.md data/LICENSE-chemsep-Artistic-2.0.txt DESTINATION share/doc/minreflux)
install(EXPORT minreflux NAMESPACE minreflux:: FILE minrefluxConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(minrefluxConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/minrefluxConfigVersion.cmake DESTINATION ${package_dir})
