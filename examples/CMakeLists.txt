cmake_minimum_required(VERSION 3.16)
project(panto_examples LANGUAGES C CXX)

find_package(panto 1 REQUIRED)

add_executable(minimal minimal.cpp)
target_link_libraries(minimal PRIVATE panto::panto)

add_executable(edit edit.cpp)
target_link_libraries(edit PRIVATE panto::static)

add_executable(convert convert.c)
target_link_libraries(convert PRIVATE panto::panto)
