#pragma once

#include "core/search/index_image.h"

namespace cognate {

/// The descriptors of a library, with the users' corrections and code digits. Its entries are the files, by path, and
/// after them the parts inside the assemblies, by file. Get it again when the library has changed.
class SearchIndex {
public:
    explicit SearchIndex(std::shared_ptr<const IndexImage> image) : m_image(std::move(image)) {}

    [[nodiscard]] Indices files() const;
    [[nodiscard]] Indices parts() const;
    [[nodiscard]] Indices partsIn(int file) const;
    [[nodiscard]] bool isEmpty() const { return m_image->fileCount() == 0; }
    [[nodiscard]] const IndexImage& image() const { return *m_image; }
    /// Files that are left out until the library is indexed again.
    [[nodiscard]] int staleCount() const { return m_image->staleCount(); }

    [[nodiscard]] std::span<const ShapeDescriptor> descriptors() const { return m_image->descriptors(); }
    [[nodiscard]] const ShapeDescriptor& descriptor(int entry) const { return m_image->descriptors()[entry]; }
    /// A part has its own name and kind, and the path and hash of its file.
    [[nodiscard]] LibraryEntry entry(int entry) const;
    [[nodiscard]] QByteArray geometry(int entry) const;
    /// Returns the first component that is this part, or -1 for a file.
    [[nodiscard]] int component(int entry) const { return m_image->rows()[entry].component; }
    /// Returns the paths of the assemblies that have a part with this fingerprint.
    [[nodiscard]] QStringList usersOf(const QByteArray& geometry) const;
    /// Returns -1 if the index lacks the file.
    [[nodiscard]] int entryAt(const QString& path) const;

private:
    std::shared_ptr<const IndexImage> m_image;
};

SearchIndex loadSearchIndex(const Library& library, const Progress& progress = {});

/// Throws an Error that says what to do if there is nothing to search.
void requireSearchable(const Library& library, const SearchIndex& index);

/// Applies the users' corrections and code digits to an analysis's feature tree and descriptor.
Analysis withUserData(const Library& library, Analysis analysis);

/// Applies the users' data and then extracts one component, or returns the whole if `component` is negative.
Analysis withUserData(const Library& library, Analysis whole, int component);

} // namespace cognate
