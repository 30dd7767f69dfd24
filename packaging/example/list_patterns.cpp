#include <cognate/cognate.h>
#include <iostream>

/// Indexes a folder, and prints its patterns, each with a part that has it and the part most like that one.
int main(int argc, char* argv[])
try {
    if (argc != 3) {
        std::cerr << "Usage: list-patterns FOLDER LIBRARY\n";
        return 1;
    }
    cognate::api::Library library(argv[2], COGNATE_CLI);
    for (const cognate::api::Failure& failure : library.index(argv[1]).failed)
        std::cerr << failure.file << ": " << failure.cause << '\n';
    for (const cognate::api::Pattern& pattern : library.patterns()) {
        const std::filesystem::path& file = pattern.instances.front().file;
        std::cout << pattern.instances.size() << " × " << pattern.name << ", as in " << library.read(file).name
                  << ", which is like " << library.findSimilar(file, 2).back().file.filename() << '\n';
    }
} catch (const std::exception& refusal) {
    std::cerr << refusal.what() << '\n';
    return 2;
}
