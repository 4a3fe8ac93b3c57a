# Writes FILE.xz. Node has no such compressor, and the build needs CMake anyway.
file(ARCHIVE_CREATE OUTPUT ${FILE}.xz PATHS ${FILE} FORMAT raw COMPRESSION XZ COMPRESSION_LEVEL 6)
