#include "core/io/step/step_parser.h"

#include "core/base/logging.h"

#include <StepData_FileRecognizer.hxx>
#include <StepData_StepReaderData.hxx>
#include <StepData_StepReaderTool.hxx>
#include <StepFile_Read.hxx>

#include <mutex>
#include <optional>
#include <sstream>
#include <utility>
#include <vector>

namespace cognate {
namespace {

/// Lays the text out as OpenCASCADE wants it: a record for each list, the inner ones first. An inner list is known as
/// "$N" within its entity, and the further parts of a complex entity and the entities of the header as "#0".
class RecordSplitter {
public:
    explicit RecordSplitter(QByteArrayView text) : m_rest(text) { m_words.reserve(text.size() + text.size() / 4); }

    /// Returns false if there is anything unusual.
    bool split()
    {
        if (!skip("ISO-10303-21;\nHEADER;\n"))
            return false;
        while (!skip("ENDSEC;\n"))
            if (!takeEntity(m_unnumbered) || !skip(";\n"))
                return false;
        m_headerRecords = static_cast<int>(m_records.size());
        if (!skip("DATA;\n"))
            return false;
        while (!skip("ENDSEC;\n"))
            if (!takeStatement())
                return false;
        return skip("END-ISO-10303-21;");
    }

    /// The result points into this object.
    [[nodiscard]] Handle(StepData_StepReaderData) records() const
    {
        Handle(StepData_StepReaderData) data = new StepData_StepReaderData(
            m_headerRecords, static_cast<int>(m_records.size()), static_cast<int>(m_parameters.size()));
        auto parameter = m_parameters.begin();
        for (int number = 0; const Record& record : m_records) {
            data->SetRecord(++number, &m_words[record.name], &m_words[record.type], record.parameterCount);
            for (const auto end = parameter + record.parameterCount; parameter != end; ++parameter)
                data->AddStepParam(number, &m_words[parameter->text], parameter->type);
            data->InitParams(number);
        }
        return data;
    }

private:
    using Word = size_t; ///< A word is known by where it starts in `m_words`.

    struct Parameter {
        Word text = 0;
        Interface_ParamType type = Interface_ParamMisc;
    };

    struct Record {
        Word name = 0;
        Word type = 0;
        int parameterCount = 0;
    };

    static bool isDigit(char c) { return c >= '0' && c <= '9'; }
    static bool isOfName(char c) { return (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_'; }

    bool skip(QByteArrayView expected)
    {
        const bool found = !m_rest.isEmpty() && m_rest.front() == expected.front() && m_rest.startsWith(expected);
        m_rest = m_rest.sliced(found ? expected.size() : 0);
        return found;
    }

    [[nodiscard]] char at(qsizetype offset) const { return offset < m_rest.size() ? m_rest[offset] : '\0'; }

    template <class Holds>
    [[nodiscard]] qsizetype endOfRun(qsizetype from, Holds holds) const
    {
        while (holds(at(from)))
            ++from;
        return from;
    }

    Word keep(QByteArrayView word)
    {
        const Word start = m_words.size();
        m_words.append(word.data(), word.size()).push_back('\0');
        return start;
    }

    Word take(qsizetype length)
    {
        const Word word = keep(m_rest.first(length));
        m_rest = m_rest.sliced(length);
        return word;
    }

    bool takeStatement()
    {
        if (at(0) != '#' || !isDigit(at(1)))
            return false;
        Word name = take(endOfRun(1, isDigit));
        if (!skip("=("))
            return skip("=") && takeEntity(name) && skip(";\n");
        do {
            if (!takeEntity(std::exchange(name, m_unnumbered)))
                return false;
        } while (!skip(");\n"));
        return true;
    }

    bool takeEntity(Word name)
    {
        m_innerLists = 0;
        return at(0) >= 'A' && at(0) <= 'Z' && takeList(name, take(endOfRun(0, isOfName)));
    }

    bool takeList(Word name, Word type)
    {
        if (!skip("("))
            return false;
        const size_t first = m_open.size();
        while (!skip(")")) {
            const std::optional<Parameter> parameter =
                m_open.size() == first || skip(",") ? takeParameter() : std::nullopt;
            if (!parameter)
                return false;
            m_open.push_back(*parameter);
        }
        m_records.push_back({name, type, static_cast<int>(m_open.size() - first)});
        m_parameters.insert(m_parameters.end(), m_open.begin() + static_cast<std::ptrdiff_t>(first), m_open.end());
        m_open.resize(first);
        return true;
    }

    std::optional<Parameter> takeParameter()
    {
        const char first = at(0);
        if (first == '#' && isDigit(at(1)))
            return Parameter{take(endOfRun(1, isDigit)), Interface_ParamIdent};
        if (isDigit(first) || ((first == '-' || first == '+') && isDigit(at(1))))
            return takeNumber();
        if (first == '$' || first == '*')
            return Parameter{take(1), first == '$' ? Interface_ParamVoid : Interface_ParamMisc};
        if (first == '\'' || first == '.') {
            const qsizetype end = first == '.' ? endOfRun(1, isOfName) : m_rest.indexOf('\'', 1);
            if (end < 0 || at(end) != first)
                return std::nullopt;
            return Parameter{take(end + 1), first == '.' ? Interface_ParamEnum : Interface_ParamText};
        }
        const Word type = first == '(' ? m_untyped : take(endOfRun(0, isOfName));
        const Word name = keep('$' + QByteArray::number(++m_innerLists));
        return takeList(name, type) ? std::optional(Parameter{name, Interface_ParamSub}) : std::nullopt;
    }

    Parameter takeNumber()
    {
        qsizetype end = endOfRun(1, isDigit);
        if (at(end) != '.')
            return {take(end), Interface_ParamInteger};
        end = endOfRun(end + 1, isDigit);
        if (at(end) == 'E' || at(end) == 'e')
            end = endOfRun(end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1), isDigit);
        return {take(end), Interface_ParamReal};
    }

    QByteArrayView m_rest;
    std::string m_words; ///< Each word ends in a zero.
    Word m_unnumbered = keep("#0");
    Word m_untyped = keep("/* (SUB) */");
    std::vector<Record> m_records;
    std::vector<Parameter> m_parameters; ///< They are stored record by record.
    std::vector<Parameter> m_open;       ///< These belong to the lists that have not ended yet.
    int m_headerRecords = 0;
    int m_innerLists = 0;
};

} // namespace

bool isRegularStep(const QByteArray& plainText)
{
    return RecordSplitter(plainText).split();
}

Handle(StepData_StepModel) parseRegularStep(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol)
{
    RecordSplitter splitter(plainText);
    if (!splitter.split())
        return nullptr;
    // OpenCASCADE remembers the record that it looked at last, in one place for all threads.
    static std::mutex loading;
    const std::scoped_lock lock(loading);
    Handle(StepData_StepModel) model = new StepData_StepModel;
    StepData_StepReaderTool loader(splitter.records(), protocol);
    loader.SetErrorHandle(true);
    loader.PrepareHeader(nullptr);
    loader.Prepare();
    loader.LoadModel(model);
    if (model->Protocol().IsNull())
        model->SetProtocol(protocol);
    return model;
}

Handle(StepData_StepModel) parseAnyStep(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol)
{
    const Handle(StepData_StepModel) model = new StepData_StepModel;
    std::istringstream text(plainText.toStdString());
    return StepFile_Read("", &text, model, protocol) == 0 ? model : nullptr;
}

Handle(StepData_StepModel) parseStep(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol)
{
    const Handle(StepData_StepModel) model = parseRegularStep(plainText, protocol);
    if (!model)
        qCDebug(logging::files) << "The STEP text is unusual, and goes to OpenCASCADE's own scanner";
    return model ? model : parseAnyStep(plainText, protocol);
}

} // namespace cognate
