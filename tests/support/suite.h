#pragma once

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/vec3.h"

#include <QTest>

#include <map>

namespace cognate::tests {

/// Runs a test class with Qt Test's own arguments, and gives the number of failures.
using TestRunner = int (*)(const QStringList& arguments);

/// The test classes of this program, by their source files.
std::map<QString, TestRunner>& testClasses();

template <class Test>
bool enrol(const char* sourceFile)
{
    testClasses()[sourceFile] = [](const QStringList& arguments) {
        Test test;
        return QTest::qExec(&test, arguments);
    };
    return true;
}

/// The message of the Error that `work` throws, or an empty text if it throws none.
inline QString refusalOf(const std::function<void()>& work)
{
    try {
        work();
        return {};
    } catch (const Error& error) {
        return error.message();
    }
}

inline double distance(double a, double b)
{
    return std::abs(a - b);
}
using cognate::distance;

inline QString shown(double value)
{
    return QString::number(value, 'g', 12);
}

inline QString shown(const Vec3& v)
{
    return QString("(%1, %2, %3)").arg(v.x).arg(v.y).arg(v.z);
}

} // namespace cognate::tests

template <>
inline char* QTest::toString(const cognate::Indices& t)
{
    QStringList numbers;
    for (const int index : t)
        numbers << QString::number(index);
    return toString(numbers.join(", "));
}

/// Makes a class the test of its source file.
#define COGNATE_TEST(Class) const bool enrolled##Class = enrol<Class>(__FILE__);

/// For numbers and for points.
#define COMPARE_NEAR(actual, expected, within)                                                                         \
    QVERIFY2(distance(actual, expected) <= (within), qPrintable(shown(actual) + " is not " + shown(expected)))

#define VERIFY_MENTIONS(text, words)                                                                                   \
    do {                                                                                                               \
        const QString& wholeText = (text);                                                                             \
        QVERIFY2(wholeText.contains(words), qPrintable('"' + wholeText + "\" lacks \"" + (words) + '"'));              \
    } while (false)
