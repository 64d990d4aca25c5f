#include "widgets/traffic/traffic_view.h"

#include "widgets/common/buttons.h"
#include "widgets/common/inputs.h"
#include "widgets/common/labels.h"
#include "widgets/common/moments.h"
#include "widgets/traffic/filter_edit.h"
#include "widgets/traffic/frame_details.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMenu>
#include <QProgressBar>
#include <QScrollBar>
#include <QShortcut>

namespace fieldwatch {

namespace {

QString timeDisplayName(TimeDisplay display)
{
    return display == TimeDisplay::Local ? TrafficView::tr("Local time")
           : display == TimeDisplay::Utc ? TrafficView::tr("UTC")
                                         : TrafficView::tr("Time difference");
}

} // namespace

TrafficView::TrafficView(QWidget* parent)
    : QWidget(parent), m_filter(new FilterEdit), m_search(makeSearchField("find", tr("Find bytes or text"))),
      m_status(new ElidedLabel({}, TextStyle::Muted)), m_progress(new QProgressBar), m_table(new FrameTable),
      m_details(new FrameDetails)
{
    auto* left = new QWidget;
    auto* leftLayout = new QHBoxLayout(left);
    leftLayout->setContentsMargins({});
    leftLayout->setSpacing(0);
    leftLayout->addWidget(m_table);
    leftLayout->addWidget(m_table->scrollBar());
    auto* splitter = new QSplitter;
    splitter->addWidget(left);
    splitter->addWidget(m_details);
    splitter->setSizes({em(this) * 40, em(this) * 32});
    m_details->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(em(this) / 4);
    layout->addLayout(makeToolRow());
    layout->addWidget(splitter, 1);

    m_table->setNotes([this](const Frame& frame) {
        const auto found = bookmarkOf(frame);
        return found == m_bookmarks.end() ? std::nullopt : std::optional(found->note);
    });
    m_filter->fieldNames = [this] {
        // Some recent frames are read first, so that there are names before any row has been looked at.
        for (FrameNumber back = 0; m_list && back < std::min<FrameNumber>(200, m_list->store().last());
             ++back)
            m_list->dissected(m_list->store().last() - back);
        return m_list ? QStringList(m_list->fieldNames().begin(), m_list->fieldNames().end()) : QStringList();
    };
    connect(m_filter, &FilterEdit::applied, this, [this](const Filter& filter) {
        m_messageShown = false;
        m_filterTexts[m_source.place] = m_filter->text();
        if (m_list)
            m_list->setFilter(filter);
    });
    connect(m_filter, &FilterEdit::rejected, this,
            [this](const QString& problem) { showMessage(problem, Tone::Alarm); });
    connect(m_details, &FrameDetails::filterRequested, m_filter, &FilterEdit::enter);
    connect(m_search, &QLineEdit::returnPressed, this,
            [this] { find(!QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier)); });
    connect(m_table, &FrameTable::frameChosen, this, [this](FrameNumber frame) {
        showDetails(frame);
        emit frameChosen(frame);
    });
    connect(m_table, &FrameTable::followingChanged, m_follow, &QToolButton::setChecked);
    connect(m_follow, &QToolButton::toggled, this, [this](bool following) {
        m_table->setFollowing(following);
        if (following)
            showDetails(0);
    });
    new QShortcut(QKeySequence::Find, this, m_search, qOverload<>(&QWidget::setFocus));
    new QShortcut(Qt::CTRL | Qt::Key_B, this, this, &TrafficView::editBookmark);
}

TrafficView::~TrafficView() = default;

QLayout* TrafficView::makeToolRow()
{
    const int unit = em(this);
    m_search->setToolTip(tr("Enter finds the next, Shift+Enter the previous (Ctrl+F)"));
    m_status->setObjectName("traffic-status");
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setFixedWidth(unit * 6);
    m_progress->hide();
    m_cancel = makeToolButton("cancel", "close", tr("Stop"));
    m_cancel->hide();
    m_follow = makeToolButton("follow", "step-forward", tr("Keep the newest frame in view"), tr("Follow"));
    m_follow->setCheckable(true);
    m_timeButton = makeMenuButton("time-display", "replay", tr("How times are shown"), [this](QMenu& menu) {
        for (const TimeDisplay display : {TimeDisplay::Local, TimeDisplay::Utc, TimeDisplay::Difference}) {
            menu.addAction(timeDisplayName(display), this, [this, display] {
                setTimeDisplay(display);
                emit timeDisplayChanged(display);
            });
        }
    });
    m_timeButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setTimeDisplay(TimeDisplay::Local);
    QToolButton* exportButton = makeToolButton("export-traffic", "export", tr("Export frames…"));
    connect(exportButton, &QToolButton::clicked, this, &TrafficView::exportRequested);
    connect(m_cancel, &QToolButton::clicked, this, [this] { m_list->cancel(); });

    auto* row = new QHBoxLayout;
    row->setSpacing(unit / 4);
    row->addWidget(m_filter, 4);
    row->addWidget(makeMenuButton("saved-filters", "more", tr("Saved filters"),
                                  [this](QMenu& menu) { fillFilterMenu(menu); }));
    row->addWidget(m_search, 2);
    row->addSpacing(unit / 4);
    row->addWidget(m_status, 4);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_progress, m_cancel, m_follow, m_timeButton,
                                         makeMenuButton("bookmarks", "bookmark", tr("Bookmarks"),
                                                        [this](QMenu& menu) { fillBookmarkMenu(menu); }),
                                         exportButton})
        row->addWidget(widget);
    return row;
}

void TrafficView::setSource(const TrafficSource& source)
{
    if (source.store == m_source.store)
        return;
    m_source = source;
    auto list = source.store ? std::make_unique<FrameList>(source.store, source.engine) : nullptr;
    m_table->setList(list.get());
    m_list = std::move(list);
    showDetails(0);
    m_follow->setVisible(source.live);
    m_table->setFollowing(source.live);
    if (m_list) {
        connect(m_list.get(), &FrameList::changed, this, &TrafficView::updateStatus);
        connect(m_list.get(), &FrameList::found, this, [this](FrameNumber frame) {
            if (frame == 0)
                showMessage(tr("No frame holds \"%1\".").arg(m_search->text()), Tone::Warning);
            else
                choose(frame);
        });
    }
    m_filter->enter(QString(m_filterTexts[source.place]));
    updateStatus();
}

void TrafficView::refresh()
{
    if (m_list && isVisible())
        m_list->refresh();
}

void TrafficView::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

bool TrafficView::showFrame(FrameNumber frame)
{
    // A replay that stands before the first frame must not keep a later one selected.
    if (frame == 0 && !m_source.live && m_table->currentFrame() != 0) {
        m_table->showFrame(0);
        showDetails(0);
    }
    if (!m_list || frame < m_list->store().first() || frame > m_list->store().last())
        return false;
    m_list->refresh();
    if (frame != m_table->currentFrame()) {
        m_table->showFrame(frame);
        showDetails(frame);
    }
    return true;
}

void TrafficView::choose(FrameNumber frame)
{
    showFrame(frame);
    emit frameChosen(frame);
}

void TrafficView::showDetails(FrameNumber frame)
{
    const auto row = m_list && frame != 0 ? m_list->dissected(frame) : nullptr;
    m_details->setVisible(row != nullptr);
    if (row)
        m_details->present(row->frame.view(), row->dissection);
    else
        m_details->clear();
    m_messageShown = false;
    updateStatus();
}

void TrafficView::showMessage(const QString& text, Tone tone)
{
    m_messageShown = true;
    m_status->setText(text);
    setTone(m_status, tone);
}

void TrafficView::updateStatus()
{
    const auto progress = m_list ? m_list->progress() : std::nullopt;
    m_progress->setVisible(progress.has_value());
    m_cancel->setVisible(progress.has_value());
    m_progress->setValue(int(progress.value_or(0) * 100));
    const qint64 held = m_list ? qint64(m_list->store().last() + 1 - m_list->store().first()) : 0;
    m_table->setEmptyText(held == 0  ? tr("No traffic yet. Frames appear here as they arrive.")
                          : progress ? tr("Filtering…")
                                     : tr("No frame passes this filter."));
    if (m_messageShown)
        return;
    const QLocale locale;
    QString text =
        filter().isEmpty()
            ? tr("%1 frames").arg(locale.toString(held))
            : tr("%1 of %2 frames").arg(locale.toString(qint64(m_list->rowCount())), locale.toString(held));
    Tone tone = Tone::Unknown;
    if (m_list && m_list->isCancelled())
        text = tr("%1, stopped early").arg(text);
    for (const Filter::Name& field : m_list ? m_list->filter().fieldNames() : std::vector<Filter::Name>()) {
        if (!progress && held > 0 && !m_list->fieldNames().contains(field.name)) {
            text = tr("No frame has a field named \"%1\".").arg(field.name);
            tone = Tone::Warning;
        }
    }
    m_status->setText(text);
    setTone(m_status, tone);
}

void TrafficView::find(bool forwards)
{
    if (m_list && !m_search->text().trimmed().isEmpty())
        m_list->search(Filter::search(m_search->text()), m_table->currentFrame(), forwards);
}

void TrafficView::setTimeDisplay(TimeDisplay display)
{
    m_timeButton->setText(timeDisplayName(display));
    m_table->setTimeDisplay(display);
}

void TrafficView::fillFilterMenu(QMenu& menu)
{
    for (const QString& saved : m_savedFilters + QStringList("not ok"))
        menu.addAction(plainCaption(saved), m_filter, [this, saved] { m_filter->enter(saved); });
    menu.addSeparator();
    const QString current = m_filterTexts[m_source.place].simplified();
    const bool known = m_savedFilters.contains(current);
    menu.addAction(known ? tr("Forget this filter") : tr("Save this filter"), this,
                   [this, current, known] {
                       if (known)
                           m_savedFilters.removeAll(current);
                       else
                           m_savedFilters << current;
                       emit savedFiltersChanged(m_savedFilters);
                   })
        ->setEnabled(!current.isEmpty());
}

void TrafficView::setBookmarks(std::vector<Bookmark> bookmarks)
{
    m_bookmarks = std::move(bookmarks);
    m_table->refresh();
}

std::vector<Bookmark>::iterator TrafficView::bookmarkOf(const Frame& frame)
{
    return std::ranges::find_if(m_bookmarks, [&](const Bookmark& bookmark) {
        return bookmark.marks(frame) && bookmark.place == m_source.place;
    });
}

void TrafficView::fillBookmarkMenu(QMenu& menu)
{
    const auto row = m_list ? m_list->dissected(m_table->currentFrame()) : nullptr;
    const bool marked = row && bookmarkOf(row->frame.view()) != m_bookmarks.end();
    menu.addAction((marked ? tr("Edit the note…") : tr("Bookmark this frame…")) + "\tCtrl+B", this,
                   &TrafficView::editBookmark)
        ->setEnabled(row != nullptr);
    if (marked) {
        menu.addAction(tr("Remove this bookmark"), this, [this, row] {
            m_bookmarks.erase(bookmarkOf(row->frame.view()));
            m_table->refresh();
            emit bookmarksChanged(m_bookmarks);
        });
    }
    menu.addSeparator();
    for (const Bookmark& bookmark : m_bookmarks) {
        if (bookmark.place == m_source.place)
            menu.addAction(plainCaption((bookmark.number != 0 ? QString::number(bookmark.number)
                                                              : momentText(bookmark.time)) +
                                        "   " + bookmark.note.left(80)),
                           this, [this, bookmark] { goTo(bookmark); });
    }
}

void TrafficView::editBookmark()
{
    const auto row = m_list ? m_list->dissected(m_table->currentFrame()) : nullptr;
    if (!row)
        return showMessage(tr("Select a frame to bookmark."), Tone::Warning);
    const auto existing = bookmarkOf(row->frame.view());
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Bookmark"));
    dialog->setLabelText(tr("Note on frame %1:").arg(m_table->currentFrame()));
    dialog->setTextValue(existing == m_bookmarks.end() ? QString() : existing->note);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, row, place = m_source.place](const QString& note) {
                std::erase_if(m_bookmarks, [&](const Bookmark& old) {
                    return old.place == place && old.marks(row->frame.view());
                });
                m_bookmarks.push_back(Bookmark::on(place, row->frame.view(), note));
                m_table->refresh();
                emit bookmarksChanged(m_bookmarks);
            });
    dialog->resize(em(this) * 28, dialog->sizeHint().height());
    dialog->open();
}

void TrafficView::goTo(const Bookmark& bookmark)
{
    const FrameStore& store = *m_source.store;
    for (FrameNumber number = bookmark.number != 0 ? bookmark.number : store.firstAt(bookmark.time);;
         ++number) {
        const auto frame = store.at(number);
        if (frame && bookmark.marks(frame->view()))
            return choose(number);
        if (!frame || frame->view().time != bookmark.time || bookmark.number != 0)
            return showMessage(tr("That frame is in another recording."), Tone::Warning);
    }
}

} // namespace fieldwatch
