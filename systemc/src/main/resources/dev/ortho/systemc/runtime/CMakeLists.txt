cmake_minimum_required(VERSION 3.13)
project(simulation CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# Every .cpp file of this folder is built, so hand-written ones can simply be put here.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(simulation ${sources})
target_include_directories(simulation PRIVATE ${PROJECT_SOURCE_DIR})

# A fused multiply-add rounds otherwise than Ortho does.
target_compile_options(simulation PRIVATE -ffp-contract=off)

find_package(SystemCLanguage CONFIG QUIET)
if(TARGET SystemC::systemc)
  target_link_libraries(simulation PRIVATE SystemC::systemc)
else()
  find_path(SYSTEMC_INCLUDE systemc.h HINTS ENV SYSTEMC_HOME PATH_SUFFIXES include)
  find_library(SYSTEMC_LIBRARY systemc HINTS ENV SYSTEMC_HOME PATH_SUFFIXES lib lib64 lib-linux64)
  if(NOT SYSTEMC_INCLUDE OR NOT SYSTEMC_LIBRARY)
    message(FATAL_ERROR "SystemC was not found. Install it (on Debian: libsystemc-dev), or set SYSTEMC_HOME.")
  endif()
  target_include_directories(simulation SYSTEM PRIVATE ${SYSTEMC_INCLUDE})
  target_link_libraries(simulation PRIVATE ${SYSTEMC_LIBRARY})
endif()
