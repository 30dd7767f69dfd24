#pragma once

#include "core/base/error.h"

#include <QByteArray>
#include <QCoreApplication>

#include <cstring>
#include <tuple>
#include <type_traits>
#include <vector>

/// Binary serialisation, for derived data only: the layout follows the structs and the machine, so it is valid for one
/// analysis version. A struct that is not trivially copyable lists its fields in `static auto fields(auto& self) {
/// return std::tie(self.a, self.b); }`.
namespace cognate::archive {

template <class T>
concept Flat = std::is_trivially_copyable_v<T>;

template <class T>
concept Record = requires(T& value)
{
    T::fields(value);
};

/// A list of some other class than a vector, which is stored as one.
template <class T>
concept OtherList = !Flat<T> && std::constructible_from<T, std::vector<typename T::value_type>>;

class Writer {
public:
    template <Flat T>
    void write(const T& value)
    {
        put(&value, sizeof(T));
    }
    template <Record T>
    void write(const T& value)
    {
        std::apply([this](const auto&... field) { (this->write(field), ...); }, T::fields(value));
    }
    template <class T>
    void write(const std::vector<T>& items)
    {
        write(static_cast<quint32>(items.size()));
        if constexpr (Flat<T>)
            put(items.data(), items.size() * sizeof(T));
        else
            for (const T& item : items)
                write(item);
    }
    template <OtherList T>
    void write(const T& items)
    {
        write(std::vector<typename T::value_type>(items.begin(), items.end()));
    }
    void write(const QByteArray& bytes)
    {
        write(static_cast<quint32>(bytes.size()));
        m_bytes.append(bytes);
    }
    void write(const QString& text) { write(text.toUtf8()); }

    [[nodiscard]] const QByteArray& bytes() const { return m_bytes; }

private:
    void put(const void* data, size_t size)
    {
        m_bytes.append(static_cast<const char*>(data), static_cast<qsizetype>(size));
    }

    QByteArray m_bytes;
};

class Reader {
public:
    explicit Reader(QByteArrayView bytes) : m_rest(bytes) {}

    template <Flat T>
    void read(T& value)
    {
        std::memcpy(&value, take(sizeof(T)).data(), sizeof(T));
    }
    template <Record T>
    void read(T& value)
    {
        std::apply([this](auto&... field) { (this->read(field), ...); }, T::fields(value));
    }
    template <class T>
    void read(std::vector<T>& items)
    {
        items.resize(readCount());
        if constexpr (Flat<T>) {
            if (const size_t bytes = items.size() * sizeof(T); bytes > 0)
                std::memcpy(items.data(), take(bytes).data(), bytes);
        } else {
            for (T& item : items)
                read(item);
        }
    }
    template <OtherList T>
    void read(T& items)
    {
        std::vector<typename T::value_type> plain;
        read(plain);
        items = T(std::move(plain));
    }
    void read(QByteArray& bytes) { bytes = take(readCount()).toByteArray(); }
    void read(QString& text) { text = QString::fromUtf8(take(readCount())); }

private:
    size_t readCount()
    {
        quint32 count = 0;
        read(count);
        require(count); // Every item takes a byte at least, so a damaged count cannot exhaust the memory.
        return count;
    }
    void require(size_t size) const
    {
        if (size > static_cast<size_t>(m_rest.size()))
            throw Error(QCoreApplication::translate(
                "Archive", "Stored data is damaged. Remove its folder from the library and add it again."));
    }
    QByteArrayView take(size_t size)
    {
        require(size);
        const QByteArrayView taken = m_rest.first(static_cast<qsizetype>(size));
        m_rest = m_rest.sliced(static_cast<qsizetype>(size));
        return taken;
    }

    QByteArrayView m_rest;
};

template <class T>
QByteArray pack(const T& value)
{
    Writer writer;
    writer.write(value);
    return writer.bytes();
}

template <class T>
T unpack(QByteArrayView bytes)
{
    T value{};
    Reader(bytes).read(value);
    return value;
}

} // namespace cognate::archive
