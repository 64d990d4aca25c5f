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
    <name>ProfibusText</name>
    <message>
        <source>Faulty transceiver: the line carries an endless run of bytes that are no frames. Unplug stations one by one until it stops.</source>
        <translation>송수신기 불량: 프레임이 아닌 바이트가 회선에 끝없이 이어집니다. 멈출 때까지 스테이션을 하나씩 분리하십시오.</translation>
    </message>
    <message>
        <source>Bytes arrive, but none of them form a PROFIBUS frame. Check the baud rate, the even parity, and whether wires A and B are swapped.</source>
        <translation>바이트는 수신되지만 PROFIBUS 프레임이 하나도 없습니다. 전송 속도, 짝수 패리티, A·B 선이 바뀌지 않았는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Duplicate address: another station uses address %1, so this PC does not send. Choose a free address, or turn on echo removal if the adapter hears itself.</source>
        <translation>주소 중복: 다른 스테이션이 주소 %1을(를) 사용하므로 이 PC는 송신하지 않습니다. 빈 주소를 고르거나, 어댑터가 자기 신호를 수신한다면 에코 제거를 켜십시오.</translation>
    </message>
    <message>
        <source>The bus is silent. Check that a master runs, and check the cable and the adapter.</source>
        <translation>버스에 통신이 없습니다. 마스터가 동작 중인지, 케이블과 어댑터에 이상이 없는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Masters: %1, slaves: %2</source>
        <translation>마스터 %1대, 슬레이브 %2대</translation>
    </message>
    <message>
        <source>%1, missing: %2</source>
        <translation>%1, 응답 없음 %2대</translation>
    </message>
    <message>
        <source>device diagnosis %1</source>
        <translation>장치 진단 %1</translation>
    </message>
    <message>
        <source>module status %1</source>
        <translation>모듈 상태 %1</translation>
    </message>
    <message>
        <source>slot %1 status %2</source>
        <translation>슬롯 %1 상태 %2</translation>
    </message>
    <message>
        <source>fault in module %1</source>
        <translation>모듈 %1 고장</translation>
    </message>
    <message>
        <source>short circuit</source>
        <translation>단락</translation>
    </message>
    <message>
        <source>undervoltage</source>
        <translation>저전압</translation>
    </message>
    <message>
        <source>overvoltage</source>
        <translation>과전압</translation>
    </message>
    <message>
        <source>overload</source>
        <translation>과부하</translation>
    </message>
    <message>
        <source>overtemperature</source>
        <translation>과열</translation>
    </message>
    <message>
        <source>wire break</source>
        <translation>단선</translation>
    </message>
    <message>
        <source>above the upper limit</source>
        <translation>상한 초과</translation>
    </message>
    <message>
        <source>below the lower limit</source>
        <translation>하한 미달</translation>
    </message>
    <message>
        <source>error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>vendor error %1</source>
        <translation>제조사 오류 %1</translation>
    </message>
    <message>
        <source>reserved error %1</source>
        <translation>예약된 오류 %1</translation>
    </message>
    <message>
        <source>module %1, input %2: %3</source>
        <translation>모듈 %1, 입력 %2: %3</translation>
    </message>
    <message>
        <source>module %1, output %2: %3</source>
        <translation>모듈 %1, 출력 %2: %3</translation>
    </message>
    <message>
        <source>module %1, channel %2: %3</source>
        <translation>모듈 %1, 채널 %2: %3</translation>
    </message>
    <message>
        <source>further bytes %1</source>
        <translation>나머지 바이트 %1</translation>
    </message>
    <message>
        <source>parameters refused</source>
        <translation>파라미터 거부</translation>
    </message>
    <message>
        <source>configuration refused</source>
        <translation>구성 거부</translation>
    </message>
    <message>
        <source>a requested function is not supported</source>
        <translation>요청한 기능을 지원하지 않음</translation>
    </message>
    <message>
        <source>needs parameters</source>
        <translation>파라미터 필요</translation>
    </message>
    <message>
        <source>not ready</source>
        <translation>준비 안 됨</translation>
    </message>
    <message>
        <source>has no valid data yet</source>
        <translation>유효한 데이터가 아직 없음</translation>
    </message>
    <message>
        <source>reports a fault</source>
        <translation>고장 보고</translation>
    </message>
    <message>
        <source>has more diagnosis than it can send</source>
        <translation>진단 정보 넘침</translation>
    </message>
    <message>
        <source>not reachable</source>
        <translation>접속 불가</translation>
    </message>
    <message>
        <source>gave an invalid response</source>
        <translation>잘못된 응답</translation>
    </message>
    <message>
        <source>locked by another master</source>
        <translation>다른 마스터가 점유 중</translation>
    </message>
    <message>
        <source>deactivated</source>
        <translation>비활성</translation>
    </message>
    <message>
        <source>inputs frozen</source>
        <translation>입력 고정(Freeze)</translation>
    </message>
    <message>
        <source>outputs held for Sync</source>
        <translation>출력 유지(Sync)</translation>
    </message>
    <message>
        <source>watchdog on</source>
        <translation>워치독 켜짐</translation>
    </message>
    <message>
        <source>too short to be a diagnosis</source>
        <translation>진단으로 보기에 너무 짧음</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>준비됨</translation>
    </message>
    <message>
        <source>Frame kind</source>
        <translation>프레임 종류</translation>
    </message>
    <message>
        <source>all</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Frame control</source>
        <translation>프레임 제어</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>요구</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>기능</translation>
    </message>
    <message>
        <source>Frame count bit</source>
        <translation>프레임 카운트 비트</translation>
    </message>
    <message>
        <source>Frame count bit valid</source>
        <translation>프레임 카운트 비트 유효</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Station type</source>
        <translation>스테이션 종류</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>목적지</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>송신지</translation>
    </message>
    <message>
        <source>Destination SAP</source>
        <translation>목적지 SAP</translation>
    </message>
    <message>
        <source>Source SAP</source>
        <translation>송신지 SAP</translation>
    </message>
    <message>
        <source>The two length bytes differ: %1 and %2</source>
        <translation>두 길이 바이트가 다릅니다: %1, %2</translation>
    </message>
    <message>
        <source>The FCS is %1, but the bytes add up to %2</source>
        <translation>FCS는 %1이지만 바이트의 합은 %2입니다</translation>
    </message>
    <message>
        <source>Expected FCS</source>
        <translation>계산한 FCS</translation>
    </message>
    <message>
        <source>Short acknowledgement with no request before it</source>
        <translation>앞선 요구가 없는 단축 확인 응답</translation>
    </message>
    <message>
        <source>%1 received (short acknowledgement)</source>
        <translation>%1 수신함(단축 확인 응답)</translation>
    </message>
    <message>
        <source>The frame does not hold what its header announces</source>
        <translation>프레임 내용이 헤더와 맞지 않습니다</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>토큰</translation>
    </message>
    <message>
        <source>Token from %1 to %2</source>
        <translation>토큰 %1 → %2</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>DP service</source>
        <translation>DP 서비스</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>%1 request</source>
        <translation>%1 요구</translation>
    </message>
    <message>
        <source>%1 reply</source>
        <translation>%1 응답</translation>
    </message>
    <message>
        <source>Ident number</source>
        <translation>식별 번호</translation>
    </message>
    <message>
        <source>too short: %1</source>
        <translation>너무 짧음: %1</translation>
    </message>
    <message>
        <source>Station status</source>
        <translation>스테이션 상태</translation>
    </message>
    <message>
        <source>Owning master</source>
        <translation>담당 마스터</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Device-related block</source>
        <translation>장치 관련 블록</translation>
    </message>
    <message>
        <source>Module-related block</source>
        <translation>모듈 관련 블록</translation>
    </message>
    <message>
        <source>Channel-related block</source>
        <translation>채널 관련 블록</translation>
    </message>
    <message>
        <source>Unreadable rest</source>
        <translation>해석할 수 없는 나머지</translation>
    </message>
    <message>
        <source>nothing to report</source>
        <translation>이상 없음</translation>
    </message>
    <message>
        <source>ident %1: %2</source>
        <translation>식별 번호 %1: %2</translation>
    </message>
    <message>
        <source>%1, which the GSD file does not allow</source>
        <translation>%1(GSD 파일이 허용하지 않는 값)</translation>
    </message>
    <message>
        <source>release</source>
        <translation>점유 해제</translation>
    </message>
    <message>
        <source>lock</source>
        <translation>점유</translation>
    </message>
    <message>
        <source>response delay only</source>
        <translation>응답 지연만 변경</translation>
    </message>
    <message>
        <source>off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>워치독</translation>
    </message>
    <message>
        <source>Minimum response delay</source>
        <translation>최소 응답 지연</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>변경 없음</translation>
    </message>
    <message>
        <source>%1 bit times</source>
        <translation>%1 비트 시간</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>%1, ident %2, watchdog %3, %4 B of user parameters</source>
        <translation>%1, 식별 번호 %2, 워치독 %3, 사용자 파라미터 %4 B</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>구성</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>잘림</translation>
    </message>
    <message>
        <source>consistent</source>
        <translation>일관성 보장</translation>
    </message>
    <message>
        <source>Module %1</source>
        <translation>모듈 %1</translation>
    </message>
    <message>
        <source>Input bytes</source>
        <translation>입력 바이트 수</translation>
    </message>
    <message>
        <source>Output bytes</source>
        <translation>출력 바이트 수</translation>
    </message>
    <message>
        <source>all groups</source>
        <translation>모든 그룹</translation>
    </message>
    <message>
        <source>groups %1</source>
        <translation>그룹 %1</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>명령</translation>
    </message>
    <message>
        <source>new address %1, ident %2</source>
        <translation>새 주소 %1, 식별 번호 %2</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>새 주소</translation>
    </message>
    <message>
        <source>No further change</source>
        <translation>이후 변경 금지</translation>
    </message>
    <message>
        <source>outputs</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>inputs</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>clear outputs</source>
        <translation>출력 소거</translation>
    </message>
    <message>
        <source>operate</source>
        <translation>운전</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>데이터 없음</translation>
    </message>
    <message>
        <source>%1 B in</source>
        <translation>입력 %1 B</translation>
    </message>
    <message>
        <source>%1 B out</source>
        <translation>출력 %1 B</translation>
    </message>
    <message>
        <source>%1 B in, %2 B out</source>
        <translation>입력 %1 B, 출력 %2 B</translation>
    </message>
    <message>
        <source>Station joined: %1 answers.</source>
        <translation>스테이션 추가: %1이(가) 응답합니다.</translation>
    </message>
    <message>
        <source>%1 has left data exchange and waits for parameters.</source>
        <translation>%1이(가) 데이터 교환을 멈추고 파라미터를 기다립니다.</translation>
    </message>
    <message>
        <source>%1 is ready for data exchange.</source>
        <translation>%1의 데이터 교환 준비가 끝났습니다.</translation>
    </message>
    <message>
        <source>%1 was told to take address %2.</source>
        <translation>%1에 주소 %2(으)로 바꾸라는 요구가 전달되었습니다.</translation>
    </message>
    <message>
        <source>%1 reports a diagnosis: %2.</source>
        <translation>%1 진단 보고: %2.</translation>
    </message>
    <message>
        <source>no details given</source>
        <translation>세부 내용 없음</translation>
    </message>
    <message>
        <source>%1 refuses its parameters: %2.</source>
        <translation>%1이(가) 파라미터를 거부합니다: %2.</translation>
    </message>
    <message>
        <source>%1 refuses its configuration: %2.</source>
        <translation>%1이(가) 구성을 거부합니다: %2.</translation>
    </message>
    <message>
        <source>Faulty transceiver: master %1 keeps repeating requests that were answered. Check its receiver, its cable and its slot time.</source>
        <translation>송수신기 불량: 마스터 %1이(가) 이미 응답받은 요구를 계속 재전송합니다. 수신기, 케이블, 슬롯 시간을 확인하십시오.</translation>
    </message>
    <message>
        <source>Station left: %1 no longer answers master %2.</source>
        <translation>스테이션 이탈: %1이(가) 마스터 %2에 더 이상 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>%1 does not answer master %2.</source>
        <translation>%1이(가) 마스터 %2에 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>Duplicate address: replies from address %1 keep colliding. Two stations share it, or its transmitter is faulty.</source>
        <translation>주소 중복: 주소 %1의 응답이 계속 충돌합니다. 두 스테이션이 같은 주소를 쓰거나 송신기가 불량입니다.</translation>
    </message>
    <message>
        <source>Station left: master %1 is no longer in the ring.</source>
        <translation>스테이션 이탈: 마스터 %1이(가) 링에서 빠졌습니다.</translation>
    </message>
    <message>
        <source>Other masters run this bus. A PC cannot keep their default slot time: unless all of them are set to a long one, it will miss the token and disturb their traffic.</source>
        <translation>다른 마스터가 이 버스를 운용 중입니다. PC는 기본 슬롯 시간을 지킬 수 없으므로, 모든 마스터의 슬롯 시간을 길게 설정하지 않으면 토큰을 놓치고 통신을 방해합니다.</translation>
    </message>
    <message>
        <source>Forget a station</source>
        <translation>스테이션 목록에서 지우기</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Reset the counters</source>
        <translation>카운터 초기화</translation>
    </message>
    <message>
        <source>Unknown command &quot;%1&quot;. Use one of: %2.</source>
        <translation>알 수 없는 명령 &quot;%1&quot;입니다. 다음 중 하나를 사용하십시오: %2.</translation>
    </message>
    <message>
        <source>Forget station %1</source>
        <translation>스테이션 %1을(를) 목록에서 지우기</translation>
    </message>
    <message>
        <source>Alarm after a silence of</source>
        <translation>무통신 경보 시간</translation>
    </message>
    <message>
        <source>the master asks for Sync, which the device lacks</source>
        <translation>마스터가 장치에 없는 Sync를 요구함</translation>
    </message>
    <message>
        <source>the master asks for Freeze, which the device lacks</source>
        <translation>마스터가 장치에 없는 Freeze를 요구함</translation>
    </message>
    <message>
        <source>the device needs at least %1 B of user parameters and got %2</source>
        <translation>사용자 파라미터가 최소 %1 B 필요하지만 %2 B를 받음</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which the GSD file does not allow</source>
        <translation>&quot;%1&quot;의 값 %2은(는) GSD 파일이 허용하지 않음</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>수신 없음</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>있음</translation>
    </message>
    <message>
        <source>In the ring</source>
        <translation>링 참여 중</translation>
    </message>
    <message>
        <source>Waiting to join</source>
        <translation>참여 대기</translation>
    </message>
    <message>
        <source>Exchanging data</source>
        <translation>데이터 교환 중</translation>
    </message>
    <message>
        <source>Waiting for parameters</source>
        <translation>파라미터 대기</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>기동 중</translation>
    </message>
    <message>
        <source>Parameter fault</source>
        <translation>파라미터 오류</translation>
    </message>
    <message>
        <source>Configuration fault</source>
        <translation>구성 오류</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>진단</translation>
    </message>
    <message>
        <source>No longer polled</source>
        <translation>폴링 중단</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>Never answered</source>
        <translation>응답한 적 없음</translation>
    </message>
    <message>
        <source>Master %1</source>
        <translation>마스터 %1</translation>
    </message>
    <message>
        <source>Slave %1</source>
        <translation>슬레이브 %1</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>스테이션 %1</translation>
    </message>
    <message>
        <source>the parameters that it refused were not seen</source>
        <translation>거부된 파라미터는 수신하지 못함</translation>
    </message>
    <message>
        <source>the master expects ident number %1, but the device is %2</source>
        <translation>마스터는 식별 번호 %1을(를) 기대하지만 장치는 %2임</translation>
    </message>
    <message>
        <source>the master asks for a function that the device lacks, such as Sync or Freeze</source>
        <translation>마스터가 Sync나 Freeze처럼 장치에 없는 기능을 요구함</translation>
    </message>
    <message>
        <source>the ident number is right, so the fault is in the %1 B of user parameters</source>
        <translation>식별 번호는 맞으므로 사용자 파라미터 %1 B에 오류가 있음</translation>
    </message>
    <message>
        <source>the configuration that it refused was not seen</source>
        <translation>거부된 구성은 수신하지 못함</translation>
    </message>
    <message>
        <source>the master expects %1</source>
        <translation>마스터가 기대하는 구성은 %1</translation>
    </message>
    <message>
        <source>the master expects %1, but the device has %2</source>
        <translation>마스터는 %1을(를) 기대하지만 장치의 구성은 %2</translation>
    </message>
    <message>
        <source>Time event</source>
        <translation>시각 이벤트</translation>
    </message>
    <message>
        <source>SDA low</source>
        <translation>SDA 낮은 우선순위</translation>
    </message>
    <message>
        <source>SDN low</source>
        <translation>SDN 낮은 우선순위</translation>
    </message>
    <message>
        <source>SDA high</source>
        <translation>SDA 높은 우선순위</translation>
    </message>
    <message>
        <source>SDN high</source>
        <translation>SDN 높은 우선순위</translation>
    </message>
    <message>
        <source>Multicast SRD</source>
        <translation>멀티캐스트 SRD</translation>
    </message>
    <message>
        <source>FDL status</source>
        <translation>FDL 상태</translation>
    </message>
    <message>
        <source>SRD low</source>
        <translation>SRD 낮은 우선순위</translation>
    </message>
    <message>
        <source>SRD high</source>
        <translation>SRD 높은 우선순위</translation>
    </message>
    <message>
        <source>Ident request</source>
        <translation>식별 정보</translation>
    </message>
    <message>
        <source>LSAP status</source>
        <translation>LSAP 상태</translation>
    </message>
    <message>
        <source>Reserved code %1</source>
        <translation>예약 코드 %1</translation>
    </message>
    <message>
        <source>OK (acknowledged)</source>
        <translation>OK(확인)</translation>
    </message>
    <message>
        <source>UE (user error)</source>
        <translation>UE(사용자 오류)</translation>
    </message>
    <message>
        <source>RR (no resource)</source>
        <translation>RR(자원 없음)</translation>
    </message>
    <message>
        <source>RS (service not active)</source>
        <translation>RS(서비스 비활성)</translation>
    </message>
    <message>
        <source>DL (data)</source>
        <translation>DL(데이터)</translation>
    </message>
    <message>
        <source>NR (no data)</source>
        <translation>NR(데이터 없음)</translation>
    </message>
    <message>
        <source>DH (data; a diagnosis is waiting)</source>
        <translation>DH(데이터, 진단 대기 중)</translation>
    </message>
    <message>
        <source>RDL (data; the sent data was not taken)</source>
        <translation>RDL(데이터, 보낸 데이터는 받지 않음)</translation>
    </message>
    <message>
        <source>RDH (urgent data; the sent data was not taken)</source>
        <translation>RDH(긴급 데이터, 보낸 데이터는 받지 않음)</translation>
    </message>
    <message>
        <source>slave</source>
        <translation>슬레이브</translation>
    </message>
    <message>
        <source>master, not ready</source>
        <translation>마스터, 준비 안 됨</translation>
    </message>
    <message>
        <source>master, ready to join</source>
        <translation>마스터, 참여 준비됨</translation>
    </message>
    <message>
        <source>master in the ring</source>
        <translation>링에 참여 중인 마스터</translation>
    </message>
    <message>
        <source>Token lost in passing: master %1 had to repeat it to master %2.</source>
        <translation>전달 중 토큰 상실: 마스터 %1이(가) 마스터 %2에 토큰을 재전송했습니다.</translation>
    </message>
    <message>
        <source>Station joined: master %1 is now in the ring.</source>
        <translation>스테이션 추가: 마스터 %1이(가) 링에 참여했습니다.</translation>
    </message>
    <message>
        <source>Token lost: it was last with master %1, and master %2 made a new one.</source>
        <translation>토큰 상실: 마지막으로 마스터 %1에 있었으며 마스터 %2이(가) 새로 생성했습니다.</translation>
    </message>
    <message>
        <source>Faulty transceiver: master %1 keeps claiming the token on a busy bus, so it does not hear the others.</source>
        <translation>송수신기 불량: 마스터 %1이(가) 통신 중인 버스에서 계속 토큰을 생성합니다. 다른 스테이션을 수신하지 못하는 상태입니다.</translation>
    </message>
    <message>
        <source>Several tokens: master %1 sent while master %2 held the token.</source>
        <translation>토큰 중복: 마스터 %2이(가) 토큰을 가진 동안 마스터 %1이(가) 송신했습니다.</translation>
    </message>
    <message>
        <source>Several tokens</source>
        <translation>토큰 중복</translation>
    </message>
    <message>
        <source>Token lost</source>
        <translation>토큰 상실</translation>
    </message>
    <message>
        <source>Token lost in passing</source>
        <translation>전달 중 토큰 상실</translation>
    </message>
    <message>
        <source>Duplicate address</source>
        <translation>주소 중복</translation>
    </message>
    <message>
        <source>Faulty transceiver</source>
        <translation>송수신기 불량</translation>
    </message>
    <message>
        <source>Station left</source>
        <translation>스테이션 이탈</translation>
    </message>
    <message>
        <source>Own address in use</source>
        <translation>자기 주소 사용 중</translation>
    </message>
    <message>
        <source>Unreadable line</source>
        <translation>해석할 수 없는 회선</translation>
    </message>
    <message>
        <source>Silent line</source>
        <translation>무통신</translation>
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
