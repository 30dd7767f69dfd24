#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

/// Cognate for other programs. This is the installed header: what it declares keeps compiling, and keeps its meaning,
/// in every later release. Lengths are millimetres, texts are UTF-8, and face ids count from 1 as on the command line.
namespace cognate::api {

struct Feature {
    int parent = -1;  ///< The parent's index in Part::features, or -1 for a root.
    std::string type; ///< "primary", "boss", "hole", "pocket", "slot", "notch", "fillet", "chamfer" or "other".
    std::string label;
    std::vector<int> faces;
};

struct Part {
    std::string name;
    double volume = 0;
    double area = 0;
    std::vector<Feature> features;
};

struct Failure {
    std::filesystem::path file;
    std::string cause;
};

struct IndexReport {
    int indexed = 0;
    int unchanged = 0;
    int removed = 0;
    std::vector<Failure> failed;
};

struct Instance {
    std::filesystem::path file;
    std::vector<int> faces;
};

struct Pattern {
    std::string id;
    std::string name;
    std::vector<Instance> instances;
};

struct Match {
    std::filesystem::path file;
    double similarity = 0; ///< From 0 to 1.
};

/// A library file, the same that the window and the command line use. It belongs to the thread that opened it. Every
/// refusal is a std::runtime_error that names the cause and the way out.
class Library {
public:
    /// Creates the file if need be. CAD files are read in processes of `reader`, which is the cognate-cli of the same
    /// release: the CMake target Cognate::cli.
    Library(const std::filesystem::path& file, const std::filesystem::path& reader);
    ~Library();
    Library(const Library&) = delete;
    Library& operator=(const Library&) = delete;

    /// Adds a folder, or brings the library up to date with it.
    IndexReport index(const std::filesystem::path& folder);

    /// Reads a model file, indexed or not, and applies the corrections that users have made to its features.
    Part read(const std::filesystem::path& model);

    /// Returns the library's design patterns, the most frequent first.
    std::vector<Pattern> patterns();

    /// Returns the files of the most similar shape at any size, the best first.
    std::vector<Match> findSimilar(const std::filesystem::path& model, int top = 20);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace cognate::api
