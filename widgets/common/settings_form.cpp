#include "widgets/common/settings_form.h"

#include "protocols/core/bytes.h"
#include "widgets/common/icons.h"
#include "widgets/common/inputs.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolButton>

namespace fieldwatch {

namespace {

/// Stands for the line break between paths in a one-line editor.
constexpr QStringView pathSeparator = u" | ";

} // namespace

SettingsForm::SettingsForm(const std::vector<SettingSpec>& specs, QWidget* parent) : QWidget(parent)
{
    auto* layout = new QFormLayout(this);
    layout->setContentsMargins({});
    layout->setHorizontalSpacing(em(this));
    layout->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (const SettingSpec& spec : specs) {
        const Editor& editor = m_editors[spec.key] = makeEditor(spec);
        editor.write(spec.defaultValue);
        QLabel* label = makeLabel(spec.label);
        layout->addRow(label, editor.widget);
        QWidget* input =
            editor.widget->focusProxy() && spec.isFile() ? editor.widget->focusProxy() : editor.widget;
        input->setObjectName(spec.key);
        input->setAccessibleName(spec.label);
        label->setToolTip(plainToolTip(spec.help));
        editor.widget->setToolTip(plainToolTip(spec.help));
    }
}

SettingsForm::Editor SettingsForm::makeEditor(const SettingSpec& spec)
{
    switch (spec.kind) {
    case SettingKind::Integer:
    case SettingKind::Real: return makeNumberEditor(spec);
    case SettingKind::File:
    case SettingKind::Files: return makeFileEditor(spec);
    case SettingKind::Boolean: {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::toggled, this, &SettingsForm::changed);
        return {box, [box] { return QString(box->isChecked() ? "true" : "false"); },
                [box](const QString& value) { box->setChecked(value == u"true"); }};
    }
    case SettingKind::Choice: {
        auto* box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(12);
        for (const SettingChoice& choice : spec.choices)
            box->addItem(choice.label.isEmpty() ? choice.key : choice.label, choice.key);
        connect(box, &QComboBox::currentIndexChanged, this, &SettingsForm::changed);
        return {box, [box] { return box->currentData().toString(); },
                [box](const QString& value) { box->setCurrentIndex(std::max(0, box->findData(value))); }};
    }
    case SettingKind::Text: break;
    }
    auto* edit = new QLineEdit;
    connect(edit, &QLineEdit::textChanged, this, &SettingsForm::changed);
    return {edit, [edit] { return edit->text(); }, [edit](const QString& value) { edit->setText(value); }};
}

SettingsForm::Editor SettingsForm::makeNumberEditor(const SettingSpec& spec)
{
    auto* box = new PlainSpinBox;
    box->setDecimals(spec.kind == SettingKind::Integer ? 0 : 6);
    box->setRange(spec.minimum, spec.maximum);
    if (spec.kind == SettingKind::Real && spec.maximum - spec.minimum <= 1)
        box->setSingleStep(0.01);
    if (!spec.unit.isEmpty())
        box->setSuffix(' ' + spec.unit);
    connect(box, &QDoubleSpinBox::valueChanged, this, &SettingsForm::changed);
    return {box, [box] { return QString::number(box->value(), 'g', 15); },
            [box](const QString& value) {
                const auto whole = parseInteger(value);
                box->setValue(whole ? double(*whole) : value.toDouble());
            }};
}

SettingsForm::Editor SettingsForm::makeFileEditor(const SettingSpec& spec)
{
    auto* row = new QWidget;
    auto* edit = new QLineEdit;
    auto* browse = new QToolButton;
    edit->setPlaceholderText(tr("None"));
    browse->setObjectName("browse-" + spec.key);
    browse->setIcon(themedIcon("folder"));
    browse->setToolTip(tr("Browse…"));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(edit);
    layout->addWidget(browse);
    row->setFocusProxy(edit);

    QStringList patterns;
    for (const QString& suffix : spec.suffixes)
        patterns << "*." + suffix << "*." + suffix.toUpper();
    const QString filter = (patterns.isEmpty() ? QString() : spec.label + " (" + patterns.join(' ') + ");;") +
                           tr("All files (*)");
    connect(edit, &QLineEdit::textChanged, this, &SettingsForm::changed);
    connect(browse, &QToolButton::clicked, this, [this, edit, spec, filter] {
        const QString chosen =
            spec.kind == SettingKind::Files
                ? QFileDialog::getOpenFileNames(this, spec.label, {}, filter).join(pathSeparator)
                : QFileDialog::getOpenFileName(this, spec.label, {}, filter);
        if (chosen.isEmpty())
            return;
        edit->setText(chosen);
        emit fileChosen(spec.key);
    });
    return {row, [edit] { return edit->text().split(pathSeparator.toString()).join('\n'); },
            [edit](const QString& value) { edit->setText(value.split('\n').join(pathSeparator)); }};
}

void SettingsForm::setValues(const Settings& settings)
{
    for (const auto& [key, value] : settings.values()) {
        if (const auto editor = m_editors.find(key); editor != m_editors.end())
            editor->second.write(value);
    }
}

Settings SettingsForm::values() const
{
    Settings settings;
    for (const auto& [key, editor] : m_editors)
        settings.set(key, editor.read());
    return settings;
}

} // namespace fieldwatch
