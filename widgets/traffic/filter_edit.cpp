#include "widgets/traffic/filter_edit.h"

#include "widgets/common/icons.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStringListModel>

namespace fieldwatch {

FilterEdit::FilterEdit(QWidget* parent)
    : QLineEdit(parent), m_words(new QStringListModel(this)), m_completer(new QCompleter(m_words, this))
{
    setObjectName("filter");
    setPlaceholderText(tr("Filter, such as: source == 8 or not ok"));
    setClearButtonEnabled(true);
    setMaxLength(Filter::longestText + 1);
    addAction(themedIcon("filter"), LeadingPosition);
    m_completer->setWidget(this);
    m_completer->setCaseSensitivity(Qt::CaseInsensitive);
    connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this,
            [this](const QString& word) {
                const int start = wordStart();
                setSelection(start, cursorPosition() - start);
                insert(word + ' ');
            });
    connect(this, &QLineEdit::textEdited, this, &FilterEdit::offerCompletions);
    connect(this, &QLineEdit::textChanged, this, [this](const QString& filter) {
        if (filter.isEmpty())
            apply();
    });
}

void FilterEdit::enter(const QString& filter)
{
    setText(filter);
    apply();
}

void FilterEdit::keyPressEvent(QKeyEvent* event)
{
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    QAbstractItemView* popup = m_completer->popup();
    // An ignored key goes back to the completer, which takes the highlighted word.
    if (popup->isVisible() && popup->currentIndex().isValid() && (entered || event->key() == Qt::Key_Tab))
        return event->ignore();
    if (!entered)
        return QLineEdit::keyPressEvent(event);
    popup->hide();
    apply();
}

void FilterEdit::apply()
{
    try {
        emit applied(Filter(text()));
    } catch (const FilterError& error) {
        setSelection(int(std::min(error.position, text().size() - 1)), int(error.length));
        emit rejected(tr("Character %1: %2").arg(QString::number(error.position + 1), error.message()));
    }
}

int FilterEdit::wordStart() const
{
    int start = cursorPosition();
    while (start > 0 && (text()[start - 1].isLetterOrNumber() || text()[start - 1] == '_'))
        --start;
    return start;
}

void FilterEdit::offerCompletions()
{
    const QString word = text().mid(wordStart(), cursorPosition() - wordStart());
    QStringList words = Filter::builtInNames() + Filter::columnNames() + Filter::keywords() +
                        (fieldNames ? fieldNames() : QStringList());
    if (word.isEmpty() || words.contains(word, Qt::CaseInsensitive) ||
        text().left(cursorPosition()).count('"') % 2 == 1)
        return m_completer->popup()->hide();
    words.sort();
    words.removeDuplicates();
    m_words->setStringList(words);
    m_completer->setCompletionPrefix(word);
    m_completer->complete();
}

} // namespace fieldwatch
