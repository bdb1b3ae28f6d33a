add_executable(baseline baseline.cpp)
target_compile_features(baseline PRIVATE cxx_std_20)
target_compile_options(baseline PRIVATE -O2)

add_executable(native_run native_run.cpp)
target_link_libraries(native_run PRIVATE flowtime::core)
