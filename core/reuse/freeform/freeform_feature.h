#pragma once

#include "core/picture/camera.h"
#include "core/picture/image.h"
#include "core/reuse/freeform/fourier.h"

#include <QString>

namespace cognate::pieces {

/// Raise this with any change to what the file means, and keep reading the older ones.
constexpr int featureFileVersion = 1;

/// Files that end so are found in a library's folders.
constexpr const char* featureFileSuffix = ".freeform.json";

/// A bump, a dent or a texture, free of the surface that it was on.
struct FreeformFeature {
    QString name;
    HeightField relief;
    Signature signature;

    bool operator==(const FreeformFeature&) const = default;
};

FreeformFeature featureOf(const QString& name, const HeightField& relief);

QByteArray featureToJson(const FreeformFeature& feature);
/// Throws an Error with the cause.
FreeformFeature featureFromJson(const QByteArray& json);

// Both throw an Error that names the file.
void writeFeatureFile(const FreeformFeature& feature, const QString& path);
FreeformFeature readFeatureFile(const QString& path);

Image thumbnailOf(const HeightField& relief, int width, int height);

/// A camera that looks at a field from low enough for shallow shapes to show.
Camera slantingView(const HeightField& field);

} // namespace cognate::pieces
