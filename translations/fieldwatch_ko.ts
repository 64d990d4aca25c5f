<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
    <name>CoreText</name>
    <message>
        <source>Shelved until %1</source>
        <translation>%1까지 보류</translation>
    </message>
    <message>
        <source>From before the restart</source>
        <translation>재시작 이전 경보</translation>
    </message>
    <message>
        <source>From before the restart, unacknowledged</source>
        <translation>재시작 이전 경보, 미확인</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>확인됨</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>미확인</translation>
    </message>
    <message>
        <source>Latched</source>
        <translation>복구 대기</translation>
    </message>
    <message>
        <source>Latched, unacknowledged</source>
        <translation>복구 대기, 미확인</translation>
    </message>
    <message>
        <source>Returned, unacknowledged</source>
        <translation>정상 복귀, 미확인</translation>
    </message>
    <message>
        <source>A quotation mark is not closed.</source>
        <translation>따옴표가 닫히지 않았습니다.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>명령이 없습니다.</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>대기 중</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>접수됨</translation>
    </message>
    <message>
        <source>Indicated</source>
        <translation>표시 확인됨</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>거부됨</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>시간 초과</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>화재</translation>
    </message>
    <message>
        <source>Open circuit</source>
        <translation>단선</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>설비고장</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>통신고장</translation>
    </message>
    <message>
        <source>System</source>
        <translation>시스템</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>조작</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>낮음</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>보통</translation>
    </message>
    <message>
        <source>High</source>
        <translation>높음</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>긴급</translation>
    </message>
    <message>
        <source>No start delimiter</source>
        <translation>시작 구분자 없음</translation>
    </message>
    <message>
        <source>Impossible length</source>
        <translation>길이 오류</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>체크섬 오류</translation>
    </message>
    <message>
        <source>Wrong end delimiter</source>
        <translation>끝 구분자 오류</translation>
    </message>
    <message>
        <source>Impossible content</source>
        <translation>내용 오류</translation>
    </message>
    <message>
        <source>Damaged character</source>
        <translation>손상된 문자</translation>
    </message>
    <message>
        <source>Frame cut short</source>
        <translation>잘린 프레임</translation>
    </message>
    <message>
        <source>Collision: the echo differs from what was sent</source>
        <translation>충돌: 에코가 송신 내용과 다름</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>수신 전용</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>시뮬레이터</translation>
    </message>
    <message>
        <source>The link was lost, so the outcome is unknown.</source>
        <translation>링크가 끊겨 결과를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>The link was closed, so the outcome is unknown.</source>
        <translation>링크를 닫아 결과를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>This link is not the master, so it sends no commands.</source>
        <translation>이 링크는 마스터가 아니므로 명령을 보내지 않습니다.</translation>
    </message>
    <message>
        <source>The link is down. Commands are not kept for later.</source>
        <translation>링크가 끊겨 있습니다. 명령은 나중을 위해 보관되지 않습니다.</translation>
    </message>
    <message>
        <source>Faults can be injected only into a simulator.</source>
        <translation>고장은 시뮬레이터에만 주입할 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 has no role &quot;%2&quot;. Use one of: %3.</source>
        <translation>%1에는 &quot;%2&quot; 역할이 없습니다. 다음 중 하나를 사용하십시오: %3.</translation>
    </message>
    <message>
        <source>The baud rate must be above 0.</source>
        <translation>통신 속도는 0보다 커야 합니다.</translation>
    </message>
    <message>
        <source>%1: %2 has no files of its own to inspect.</source>
        <translation>%1: %2에는 검사할 전용 파일 형식이 없습니다.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, %2행: %3</translation>
    </message>
    <message>
        <source>%1: a step comes after &quot;repeat&quot;, so it would never run.</source>
        <translation>%1: &quot;repeat&quot; 뒤에 있는 단계는 실행되지 않습니다.</translation>
    </message>
    <message>
        <source>Write the time in seconds, then the fault.</source>
        <translation>초 단위 시각 다음에 고장을 적으십시오.</translation>
    </message>
    <message>
        <source>A scenario cannot repeat faster than every 0.01 s.</source>
        <translation>시나리오의 반복 주기는 0.01초 이상이어야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an operator&apos;s command, not a fault.</source>
        <translation>&quot;%1&quot;은(는) 고장이 아니라 조작 명령입니다.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 값은 %2부터 %3까지의 정수여야 합니다(&quot;%4&quot; 불가).</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 값은 %2부터 %3까지의 수여야 합니다(&quot;%4&quot; 불가).</translation>
    </message>
    <message>
        <source>%1 must be true or false, not &quot;%2&quot;.</source>
        <translation>%1 값은 true 또는 false여야 합니다(&quot;%2&quot; 불가).</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1 값은 %2 중 하나여야 합니다(&quot;%3&quot; 불가).</translation>
    </message>
    <message>
        <source>Unknown setting &quot;%1&quot;. Use one of: %2.</source>
        <translation>알 수 없는 설정 &quot;%1&quot;. 다음 중 하나를 사용하십시오: %2.</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1초</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1분 %2초</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1시간 %2분</translation>
    </message>
    <message>
        <source>Unknown protocol &quot;%1&quot;. Use one of: %2.</source>
        <translation>알 수 없는 프로토콜 &quot;%1&quot;. 다음 중 하나를 사용하십시오: %2.</translation>
    </message>
    <message>
        <source>%1. %2 frames agree.</source>
        <translation>%1. 프레임 %2개가 일치합니다.</translation>
    </message>
    <message>
        <source>from the start byte</source>
        <translation>시작 바이트부터</translation>
    </message>
    <message>
        <source>from the length byte</source>
        <translation>길이 바이트부터</translation>
    </message>
    <message>
        <source>after the length byte</source>
        <translation>길이 바이트 다음부터</translation>
    </message>
    <message>
        <source>high byte first</source>
        <translation>상위 바이트 먼저</translation>
    </message>
    <message>
        <source>low byte first</source>
        <translation>하위 바이트 먼저</translation>
    </message>
    <message>
        <source>the data only</source>
        <translation>데이터만</translation>
    </message>
    <message>
        <source>header and data</source>
        <translation>헤더와 데이터</translation>
    </message>
    <message>
        <source>header, data and CRC</source>
        <translation>헤더, 데이터, CRC</translation>
    </message>
    <message>
        <source>the whole frame</source>
        <translation>프레임 전체</translation>
    </message>
    <message>
        <source>CRC variant</source>
        <translation>CRC 종류</translation>
    </message>
    <message>
        <source>CRC span</source>
        <translation>CRC 계산 범위</translation>
    </message>
    <message>
        <source>CRC byte order</source>
        <translation>CRC 바이트 순서</translation>
    </message>
    <message>
        <source>Length counts</source>
        <translation>길이에 포함되는 범위</translation>
    </message>
    <message>
        <source>%1 %2, %3; the length counts %4</source>
        <translation>%1 %2, %3, 길이 범위: %4</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, %2행: %3</translation>
    </message>
    <message>
        <source>the header has the column %1 twice. Remove one.</source>
        <translation>머리글에 %1 열이 두 번 있습니다. 하나를 지우십시오.</translation>
    </message>
    <message>
        <source>the header lacks these columns: %1.</source>
        <translation>머리글에 다음 열이 없습니다: %1.</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet workbook. In Excel choose File &gt; Save As &gt; &quot;CSV UTF-8&quot;, and use that file.</source>
        <translation>%1은(는) 스프레드시트 통합 문서입니다. Excel에서 파일 &gt; 다른 이름으로 저장 &gt; &quot;CSV UTF-8&quot;로 저장한 파일을 사용하십시오.</translation>
    </message>
    <message>
        <source>%1 is too large for a table: the limit is %2 MB.</source>
        <translation>%1은(는) 표로 읽기에 너무 큽니다. 한도는 %2 MB입니다.</translation>
    </message>
    <message>
        <source>a quotation mark is not closed.</source>
        <translation>따옴표가 닫히지 않았습니다.</translation>
    </message>
    <message>
        <source>there are more cells than the header has. Put quotation marks around a cell that contains the separator.</source>
        <translation>셀이 머리글보다 많습니다. 구분 문자가 들어 있는 셀은 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>the cell is empty.</source>
        <translation>셀이 비어 있습니다.</translation>
    </message>
    <message>
        <source>%1 has no header row. Above the data, name the columns, separated by commas, semicolons or tabs: %2.</source>
        <translation>%1에 머리글 행이 없습니다. 데이터 위에 열 이름을 쉼표, 세미콜론 또는 탭으로 구분해 적으십시오: %2.</translation>
    </message>
    <message>
        <source>a table may have at most %1 rows.</source>
        <translation>표는 최대 %1행까지 읽을 수 있습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>&quot;%1&quot;은(는) 정수가 아닙니다.</translation>
    </message>
    <message>
        <source>%1 is out of range: it must be from %2 to %3.</source>
        <translation>%1은(는) 범위를 벗어납니다. %2부터 %3까지여야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have a decimal comma or a thousands separator. Write it with a decimal point and no separator.</source>
        <translation>&quot;%1&quot;의 쉼표가 소수점인지 천 단위 구분인지 알 수 없습니다. 구분 기호 없이 소수점은 마침표로 적으십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot;은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known. Use one of: %2.</source>
        <translation>&quot;%1&quot;은(는) 알 수 없는 값입니다. 다음 중 하나를 쓰십시오: %2.</translation>
    </message>
    <message>
        <source>%1, row %2, column &quot;%3&quot;: %4</source>
        <translation>%1, %2행, &quot;%3&quot; 열: %4</translation>
    </message>
    <message>
        <source>%1 is already in row %2.</source>
        <translation>%1은(는) 이미 %2행에 있습니다.</translation>
    </message>
    <message>
        <source>%1: this system cannot read the encoding %2. Save the file as UTF-8.</source>
        <translation>%1: 이 시스템에서는 %2 인코딩을 읽을 수 없습니다. 파일을 UTF-8로 저장하십시오.</translation>
    </message>
    <message>
        <source>%1 is not a text file.</source>
        <translation>%1은(는) 텍스트 파일이 아닙니다.</translation>
    </message>
    <message>
        <source>%1, line %2: the text is damaged or mixes two encodings. Correct the line and save the file as UTF-8.</source>
        <translation>%1, %2번째 줄: 텍스트가 손상되었거나 두 인코딩이 섞여 있습니다. 그 줄을 고친 뒤 UTF-8로 저장하십시오.</translation>
    </message>
</context>
<context>
    <name>FileDialogText</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1에 쓸 수 없습니다: %2</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1을(를) 읽을 수 없습니다: %2</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1의 크기가 한도인 %2 MiB를 넘습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::Panel</name>
    <message>
        <source>There is no panel for %1.</source>
        <translation>%1용 패널이 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::SettingsForm</name>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>찾아보기…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>모든 파일 (*)</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ZoomView</name>
    <message>
        <source>Zoom out (-)</source>
        <translation>축소 (-)</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation>확대 (+)</translation>
    </message>
    <message>
        <source>Fit (0)</source>
        <translation>화면에 맞춤 (0)</translation>
    </message>
</context>
</TS>
