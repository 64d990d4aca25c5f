<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
    <name>AppText</name>
    <message>
        <source>The journal %1 cannot be used: %2.</source>
        <translation>이력 %1을(를) 사용할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>its folder cannot be made</source>
        <translation>폴더를 만들 수 없음</translation>
    </message>
    <message>
        <source>There is no journal at %1. Name the data folder that the station ran with.</source>
        <translation>%1에 이력이 없습니다. 스테이션을 실행할 때 쓴 데이터 폴더를 지정하십시오.</translation>
    </message>
    <message>
        <source>it is from a newer Fieldwatch</source>
        <translation>더 새로운 Fieldwatch에서 만든 이력임</translation>
    </message>
    <message>
        <source>The USB adapter %1 is not plugged in. Plug it in, or choose another port for the link.</source>
        <translation>USB 어댑터 %1이(가) 꽂혀 있지 않습니다. 어댑터를 꽂거나 링크의 포트를 다시 선택하십시오.</translation>
    </message>
    <message>
        <source>The USB adapter cannot be told from others of its kind (%1). Plug it into its former socket, or choose its port again.</source>
        <translation>USB 어댑터를 같은 종류의 다른 어댑터(%1)와 구별할 수 없습니다. 원래 소켓에 꽂거나 포트를 다시 선택하십시오.</translation>
    </message>
    <message>
        <source>%1: damaged or cut short at offset %2, after packet %3.</source>
        <translation>%1: 패킷 %3 다음, 오프셋 %2에서 손상되었거나 잘렸습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid time.</source>
        <translation>&quot;%1&quot;은(는) 올바른 시각이 아닙니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not bytes in hex.</source>
        <translation>&quot;%1&quot;은(는) 16진수 바이트가 아닙니다.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, %2행: %3</translation>
    </message>
    <message>
        <source>The line was skipped.</source>
        <translation>이 행은 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>%1, line %2: the line is longer than the limit of %3 million characters.</source>
        <translation>%1, %2행: 행의 길이가 한도인 %3백만 자를 넘습니다.</translation>
    </message>
    <message>
        <source>No line of this text file is a hex log.</source>
        <translation>이 텍스트 파일에는 16진수 로그로 읽을 수 있는 행이 없습니다.</translation>
    </message>
    <message>
        <source>%1: %2 lines in all were skipped.</source>
        <translation>%1: 모두 %2개 행을 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>%1: the protocol cannot be told from the content. Name it with --protocol: %2.</source>
        <translation>%1: 내용으로는 프로토콜을 알 수 없습니다. --protocol로 지정하십시오: %2.</translation>
    </message>
    <message>
        <source>%1: no protocol was named. Its content suggests %2.</source>
        <translation>%1: 프로토콜을 지정하지 않았습니다. 내용으로 보아 %2입니다.</translation>
    </message>
    <message>
        <source>%1: packets of link type %2 cannot be read as %3.</source>
        <translation>%1: 링크 유형 %2의 패킷은 %3(으)로 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>The folder %1 holds no recording.</source>
        <translation>%1 폴더에 기록 파일이 없습니다.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>표준 입력</translation>
    </message>
    <message>
        <source>%1 is not a Fieldwatch recording, and was left out.</source>
        <translation>%1은(는) Fieldwatch 기록 파일이 아니어서 제외했습니다.</translation>
    </message>
    <message>
        <source>The disk is too slow.</source>
        <translation>디스크가 너무 느립니다.</translation>
    </message>
    <message>
        <source>Its copy of %1 is damaged.</source>
        <translation>안에 담긴 %1의 사본이 손상되었습니다.</translation>
    </message>
    <message>
        <source>%1: %2 packets have no readable link or time, and were skipped.</source>
        <translation>%1: 링크나 시각을 읽을 수 없는 패킷 %2개를 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>%1 is from a newer Fieldwatch. Update the program to open it.</source>
        <translation>%1은(는) 더 새로운 Fieldwatch에서 만든 파일입니다. 열려면 프로그램을 업데이트하십시오.</translation>
    </message>
    <message>
        <source>%1: link &quot;%2&quot; is shown without its files. %3</source>
        <translation>%1: &quot;%2&quot; 링크를 딸린 파일 없이 표시합니다. %3</translation>
    </message>
    <message>
        <source>%1: the link described at offset %2 cannot be read. %3</source>
        <translation>%1: 오프셋 %2에 기술된 링크를 읽을 수 없습니다. %3</translation>
    </message>
    <message>
        <source>%1: the last %2 bytes, from offset %3, hold no whole packet. Everything up to packet %4 (%5) was read.</source>
        <translation>%1: 오프셋 %3부터 마지막 %2바이트에는 온전한 패킷이 없습니다. 패킷 %4(%5)까지는 모두 읽었습니다.</translation>
    </message>
    <message>
        <source>%1: %2 bytes at offset %3 are damaged. Only the packets there, right after packet %4 (%5), are lost.</source>
        <translation>%1: 오프셋 %3의 %2바이트가 손상되었습니다. 패킷 %4(%5) 바로 뒤에 있던 패킷만 잃었습니다.</translation>
    </message>
    <message>
        <source>The recording has no %1 link. To decode a link as another protocol, name the link.</source>
        <translation>기록에 %1 링크가 없습니다. 링크를 다른 프로토콜로 해석하려면 링크 이름을 지정하십시오.</translation>
    </message>
    <message>
        <source>The recording has no link named &quot;%1&quot;.</source>
        <translation>기록에 &quot;%1&quot; 링크가 없습니다.</translation>
    </message>
    <message>
        <source>Supervision of this link was stopped here.</source>
        <translation>여기에서 이 링크의 감시가 중지되었습니다.</translation>
    </message>
    <message>
        <source>%1 packets before this could not be recorded.</source>
        <translation>이 앞의 패킷 %1개는 기록하지 못했습니다.</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>Summary and bytes</source>
        <translation>요약 및 바이트</translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translation>이 키가 없습니다.</translation>
    </message>
    <message>
        <source>Write it as text in quotation marks.</source>
        <translation>따옴표로 묶은 텍스트로 적으십시오.</translation>
    </message>
    <message>
        <source>Write a whole number from %1 to %2.</source>
        <translation>%1부터 %2까지의 정수로 적으십시오.</translation>
    </message>
    <message>
        <source>Write true or false.</source>
        <translation>true 또는 false로 적으십시오.</translation>
    </message>
    <message>
        <source>Write it as an object in { }.</source>
        <translation>{ }로 묶은 객체로 적으십시오.</translation>
    </message>
    <message>
        <source>Write it as a list in [ ].</source>
        <translation>[ ]로 묶은 목록으로 적으십시오.</translation>
    </message>
    <message>
        <source>%1 is not known to this version. It is ignored, and kept.</source>
        <translation>%1은(는) 이 버전이 모르는 키입니다. 무시하되 그대로 보존합니다.</translation>
    </message>
    <message>
        <source>With %1, the files of one link pass the limit of %2 MiB.</source>
        <translation>%1까지 더하면 한 링크의 파일이 한도인 %2 MiB를 넘습니다.</translation>
    </message>
    <message>
        <source>There is no scenario or file named &quot;%1&quot;. The scenarios of %2 are: %3.</source>
        <translation>&quot;%1&quot; 시나리오나 파일이 없습니다. %2의 시나리오: %3.</translation>
    </message>
    <message>
        <source>A link needs a name.</source>
        <translation>링크에는 이름이 필요합니다.</translation>
    </message>
    <message>
        <source>Write one of: %1.</source>
        <translation>다음 중 하나로 적으십시오: %1.</translation>
    </message>
    <message>
        <source>Another link is named &quot;%1&quot; already.</source>
        <translation>&quot;%1&quot; 이름의 링크가 이미 있습니다.</translation>
    </message>
    <message>
        <source>This site is from a newer Fieldwatch. Update the program to open it.</source>
        <translation>더 새로운 Fieldwatch에서 만든 현장 파일입니다. 열려면 프로그램을 업데이트하십시오.</translation>
    </message>
    <message>
        <source>Demo site</source>
        <translation>데모 현장</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 쓰는 중</translation>
    </message>
    <message>
        <source>Export frames</source>
        <translation>프레임 내보내기</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>내보내기…</translation>
    </message>
    <message>
        <source>Only frames that pass the filter</source>
        <translation>필터를 통과한 프레임만</translation>
    </message>
    <message>
        <source>The selection: frames %1 to %2</source>
        <translation>선택 영역: 프레임 %1 ~ %2</translation>
    </message>
    <message>
        <source>All frames of this link</source>
        <translation>이 링크의 모든 프레임</translation>
    </message>
    <message>
        <source>A time range of this link</source>
        <translation>이 링크의 시간 범위</translation>
    </message>
    <message>
        <source>A time range of all links</source>
        <translation>모든 링크의 시간 범위</translation>
    </message>
    <message>
        <source>Recording, for Fieldwatch and Wireshark (.pcapng)</source>
        <translation>기록 파일, Fieldwatch 및 Wireshark용 (.pcapng)</translation>
    </message>
    <message>
        <source>Table, for spreadsheets (.csv)</source>
        <translation>표, 스프레드시트용 (.csv)</translation>
    </message>
    <message>
        <source>JSON Lines, for scripts (.jsonl)</source>
        <translation>JSON Lines, 스크립트용 (.jsonl)</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>From</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>끝</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>형식</translation>
    </message>
    <message>
        <source>Fire: %1</source>
        <translation>화재: %1</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>연결 안 됨</translation>
    </message>
    <message>
        <source>Alarms: %1</source>
        <translation>경보 %1건</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>연결 중</translation>
    </message>
    <message>
        <source>Nothing heard</source>
        <translation>수신 없음</translation>
    </message>
    <message>
        <source>Supervises, commissions and replays serial control networks.</source>
        <translation>직렬 제어 네트워크를 감시, 시운전, 재생합니다.</translation>
    </message>
    <message>
        <source>A site, or a recording, capture or hex log to replay</source>
        <translation>현장 파일, 또는 재생할 기록, 캡처, 16진수 로그</translation>
    </message>
    <message>
        <source>Open the demo site</source>
        <translation>데모 현장 열기</translation>
    </message>
    <message>
        <source>The folder of the journal and the recordings</source>
        <translation>이력과 기록 파일의 폴더</translation>
    </message>
    <message>
        <source>The language of the window</source>
        <translation>창의 언어</translation>
    </message>
    <message>
        <source>The colours of the window</source>
        <translation>창의 색상</translation>
    </message>
    <message>
        <source>Save a picture of every page there, and exit</source>
        <translation>모든 페이지의 그림을 그곳에 저장하고 종료</translation>
    </message>
    <message>
        <source>There is no display. Run &quot;fieldwatch-cli run&quot; to supervise without a window.</source>
        <translation>디스플레이가 없습니다. 창 없이 감시하려면 &quot;fieldwatch-cli run&quot;을 실행하십시오.</translation>
    </message>
    <message>
        <source>Decode with other settings</source>
        <translation>다른 설정으로 해석</translation>
    </message>
    <message>
        <source>Decode</source>
        <translation>해석</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>프로토콜</translation>
    </message>
    <message>
        <source>Play out of a port</source>
        <translation>포트로 내보내 재생</translation>
    </message>
    <message>
        <source>Continue…</source>
        <translation>계속…</translation>
    </message>
    <message>
        <source>What was received (RX)</source>
        <translation>수신한 것 (RX)</translation>
    </message>
    <message>
        <source>What was sent (TX)</source>
        <translation>송신한 것 (TX)</translation>
    </message>
    <message>
        <source>From the beginning</source>
        <translation>처음부터</translation>
    </message>
    <message>
        <source>From the replay&apos;s position</source>
        <translation>현재 재생 위치부터</translation>
    </message>
    <message>
        <source>Sends one direction of this link again, with its original timing, to reproduce a fault on the bench.</source>
        <translation>이 링크의 한 방향을 원래 타이밍대로 다시 보내 시험대에서 고장을 재현합니다.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>전송 속도</translation>
    </message>
    <message>
        <source>Send the recorded traffic of &quot;%1&quot; out of %2</source>
        <translation>&quot;%1&quot;의 기록된 트래픽을 %2(으)로 송신</translation>
    </message>
    <message>
        <source>Recorded commands will move real equipment. Use a bench, never a network in service.</source>
        <translation>기록된 명령이 실제 설비를 움직입니다. 운용 중인 네트워크가 아닌 시험대에서만 쓰십시오.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>전송</translation>
    </message>
    <message>
        <source>Sending out of %1</source>
        <translation>%1(으)로 송신 중</translation>
    </message>
    <message>
        <source>There is no frame in that direction. Choose the other one.</source>
        <translation>그 방향의 프레임이 없습니다. 반대 방향을 고르십시오.</translation>
    </message>
    <message>
        <source>Only the first %1 events are listed. Panels and alarms are complete.</source>
        <translation>처음 %1개의 이벤트만 나열합니다. 패널과 경보는 빠짐없이 표시됩니다.</translation>
    </message>
    <message>
        <source>%1 has changed since it was opened. Open it again.</source>
        <translation>%1이(가) 연 뒤에 바뀌었습니다. 다시 여십시오.</translation>
    </message>
    <message>
        <source>The port opens, and the line is quiet. That is as it should be where Fieldwatch is the only master.</source>
        <translation>포트가 열리고 회선은 조용합니다. Fieldwatch가 유일한 마스터라면 정상입니다.</translation>
    </message>
    <message>
        <source>The port opens, but nothing was heard. Check the wiring, and that the network is running.</source>
        <translation>포트는 열리지만 아무것도 수신되지 않았습니다. 배선과 네트워크 가동 여부를 확인하십시오.</translation>
    </message>
    <message>
        <source>Heard %1 bytes, %2 % of them in good %3 frames.</source>
        <translation>%1바이트를 수신했고 그중 %2 %가 정상 %3 프레임입니다.</translation>
    </message>
    <message>
        <source>Somebody is sending already; make sure that a second master may join.</source>
        <translation>이미 송신하는 장치가 있습니다. 마스터를 하나 더 붙여도 되는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Heard %1 bytes that need other settings. %2</source>
        <translation>다른 설정이 필요한 %1바이트를 수신했습니다. %2</translation>
    </message>
    <message>
        <source>Heard %1 bytes that look like %2.</source>
        <translation>%2(으)로 보이는 %1바이트를 수신했습니다.</translation>
    </message>
    <message>
        <source>Heard good %1 frames at %2 baud.</source>
        <translation>%2 baud에서 정상 %1 프레임을 수신했습니다.</translation>
    </message>
    <message>
        <source>Heard %1 bytes, but no frames of a known protocol. Check the baud rate, the parity and the polarity of the wires. They begin: %2</source>
        <translation>%1바이트를 수신했지만 아는 프로토콜의 프레임이 없습니다. 전송 속도, 패리티, 배선 극성을 확인하십시오. 첫 바이트: %2</translation>
    </message>
    <message>
        <source>The range ends before it begins.</source>
        <translation>구간의 끝이 시작보다 앞섭니다.</translation>
    </message>
    <message>
        <source>None of these files is a Fieldwatch recording. Open other files one at a time.</source>
        <translation>이 파일들 중에는 Fieldwatch 기록이 없습니다. 다른 파일은 하나씩 여십시오.</translation>
    </message>
    <message>
        <source>%1: %2 bytes at offset %3, before the first packet, are damaged.</source>
        <translation>%1: 첫 패킷 앞, 오프셋 %3의 %2바이트가 손상되었습니다.</translation>
    </message>
    <message>
        <source>%1: only the times of day were read. To keep the dates, write them as 2026-01-05 14:30:00.</source>
        <translation>%1: 시각만 읽었습니다. 날짜를 살리려면 2026-01-05 14:30:00 형식으로 적으십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a broker&apos;s address. Write HOST:PORT, as in broker.example:8883.</source>
        <translation>&quot;%1&quot;은(는) 브로커 주소가 아닙니다. broker.example:8883처럼 HOST:PORT로 적으십시오.</translation>
    </message>
    <message>
        <source>A station needs a name of 1 to %1 printable characters, with no blank at either end.</source>
        <translation>스테이션 이름은 표시 가능한 문자 1~%1자여야 하며 앞뒤에 공백이 없어야 합니다.</translation>
    </message>
    <message>
        <source>A certificate authority is of use only with TLS. Switch TLS on.</source>
        <translation>인증 기관은 TLS에서만 쓰입니다. TLS를 켜십시오.</translation>
    </message>
    <message>
        <source>A site holds no password. Remove it, and name a file that holds it in FIELDWATCH_MQTT_PASSWORD_FILE.</source>
        <translation>현장 파일에는 비밀번호를 두지 않습니다. 이를 지우고, 비밀번호가 든 파일을 FIELDWATCH_MQTT_PASSWORD_FILE로 지정하십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write it as %2.</source>
        <translation>&quot;%1&quot;은(는) 시각이 아닙니다. %2 형식으로 적으십시오.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>사용자 이름</translation>
    </message>
    <message>
        <source>Repeat it</source>
        <translation>비밀번호 확인</translation>
    </message>
    <message>
        <source>%1 characters or more</source>
        <translation>%1자 이상</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>두 비밀번호가 서로 다릅니다.</translation>
    </message>
    <message>
        <source>Sees everything, and changes nothing.</source>
        <translation>모든 화면을 볼 수 있으나 변경할 수 없습니다.</translation>
    </message>
    <message>
        <source>Handles alarms, and gives everyday commands.</source>
        <translation>경보를 처리하고 일상 조작을 합니다.</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>로그인</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>비밀번호</translation>
    </message>
    <message>
        <source>Type your name and your password.</source>
        <translation>이름과 비밀번호를 입력하십시오.</translation>
    </message>
    <message>
        <source>Password of %1</source>
        <translation>%1의 비밀번호</translation>
    </message>
    <message>
        <source>Change password</source>
        <translation>비밀번호 변경</translation>
    </message>
    <message>
        <source>Present password</source>
        <translation>현재 비밀번호</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>새 비밀번호</translation>
    </message>
    <message>
        <source>Change an account</source>
        <translation>계정 변경</translation>
    </message>
    <message>
        <source>Switch accounts on</source>
        <translation>계정 사용 시작</translation>
    </message>
    <message>
        <source>Add an account</source>
        <translation>계정 추가</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>The first account is an engineer&apos;s. From then on, everybody still sees every alarm, but has to log in to act.</source>
        <translation>첫 계정은 엔지니어 계정입니다. 이후에도 경보는 누구나 볼 수 있지만, 조작하려면 로그인해야 합니다.</translation>
    </message>
    <message>
        <source>User role</source>
        <translation>권한 등급</translation>
    </message>
    <message>
        <source>Leave empty to keep it</source>
        <translation>비워 두면 그대로 유지</translation>
    </message>
    <message>
        <source>From before: %1</source>
        <translation>이전부터 유지: %1</translation>
    </message>
    <message>
        <source>It must be %1 hex digits.</source>
        <translation>16진수 %1자리여야 합니다.</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>열람자</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>운영자</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>엔지니어</translation>
    </message>
    <message>
        <source>A name begins with a letter or a digit, and has up to %1 characters.</source>
        <translation>이름은 글자나 숫자로 시작하며 %1자까지 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>There is an account named &quot;%1&quot; already.</source>
        <translation>&quot;%1&quot; 계정이 이미 있습니다.</translation>
    </message>
    <message>
        <source>A site can have %1 accounts. Remove one first.</source>
        <translation>현장 하나에 계정을 %1개까지 둘 수 있습니다. 먼저 하나를 삭제하십시오.</translation>
    </message>
    <message>
        <source>One account at least must be an engineer&apos;s.</source>
        <translation>엔지니어 계정이 하나 이상 있어야 합니다.</translation>
    </message>
    <message>
        <source>A password needs %1 characters at least.</source>
        <translation>비밀번호는 %1자 이상이어야 합니다.</translation>
    </message>
    <message>
        <source>Operates, and changes settings and accounts.</source>
        <translation>조작에 더해 설정과 계정도 변경합니다.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 links.</source>
        <translation>%1의 링크가 한도인 %2개를 넘습니다.</translation>
    </message>
    <message>
        <source>With %1, the files of all links pass the limit of %2 MiB.</source>
        <translation>%1까지 합하면 모든 링크의 파일이 한도인 %2 MiB를 넘습니다.</translation>
    </message>
    <message>
        <source>This is not a site: it has no &quot;links&quot;.</source>
        <translation>현장 파일이 아닙니다. &quot;links&quot;가 없습니다.</translation>
    </message>
    <message>
        <source>The broker&apos;s address is missing. Write HOST:PORT, as in broker.example:8883.</source>
        <translation>브로커 주소가 없습니다. broker.example:8883처럼 HOST:PORT로 적으십시오.</translation>
    </message>
    <message>
        <source>RS-485 direction</source>
        <translation>RS-485 송수신 전환</translation>
    </message>
    <message>
        <source>%1 cannot switch RTS. Set the RS-485 direction to automatic, or use another adapter.</source>
        <translation>%1에서는 RTS를 전환할 수 없습니다. RS-485 송수신 전환을 자동으로 설정하거나 다른 어댑터를 사용하십시오.</translation>
    </message>
</context>
<context>
    <name>CliText</name>
    <message>
        <source>Cannot write the output: %1.</source>
        <translation>출력을 쓸 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a time. Write it as 2026-01-05T09:30:00Z; without the Z it is local.</source>
        <translation>%1: &quot;%2&quot;은(는) 시각이 아닙니다. 2026-01-05T09:30:00Z 형식으로 적으십시오. Z가 없으면 현지 시각입니다.</translation>
    </message>
    <message>
        <source>There is no link named &quot;%1&quot;. The links are: %2.</source>
        <translation>&quot;%1&quot; 링크가 없습니다. 링크 목록: %2.</translation>
    </message>
    <message>
        <source>--filter, character %1: %2</source>
        <translation>--filter, %1번째 문자: %2</translation>
    </message>
    <message>
        <source>The recording has several links. Choose one with --link: %1.</source>
        <translation>기록에 링크가 여러 개 있습니다. --link로 하나를 고르십시오: %1.</translation>
    </message>
    <message>
        <source>--at cannot be used: this input has no times.</source>
        <translation>이 입력에는 시각이 없어 --at을 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>--filter: no frame has a field named &quot;%1&quot;. --json lists each frame&apos;s fields.</source>
        <translation>--filter: &quot;%1&quot; 필드를 가진 프레임이 없습니다. 각 프레임의 필드는 --json으로 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 has no settings to detect.</source>
        <translation>%1에는 검출할 설정이 없습니다.</translation>
    </message>
    <message>
        <source>No setting makes sense of this traffic. Check the baud rate, or capture more of it.</source>
        <translation>이 트래픽에 맞는 설정이 없습니다. 전송 속도를 확인하거나 트래픽을 더 수집하십시오.</translation>
    </message>
    <message>
        <source>Name one of these: a site file, --demo, or --protocol with --port.</source>
        <translation>현장 파일, --demo, 또는 --protocol과 --port 중 하나를 지정하십시오.</translation>
    </message>
    <message>
        <source>--role, --baud and --set go with --protocol. A site has its own settings.</source>
        <translation>--role, --baud, --set은 --protocol과 함께 씁니다. 현장 파일에는 자체 설정이 있습니다.</translation>
    </message>
    <message>
        <source>%1 has no links, so there is nothing to run.</source>
        <translation>%1에 링크가 없어 실행할 것이 없습니다.</translation>
    </message>
    <message>
        <source>Not in the journal yet: %1</source>
        <translation>아직 이력에 저장되지 않음: %1</translation>
    </message>
    <message>
        <source>%1 is open at %2 (%3).</source>
        <translation>%1을(를) %2(으)로 열었습니다(%3).</translation>
    </message>
    <message>
        <source>Simulating %1 on %2 at %3.</source>
        <translation>%2에서 %3(으)로 %1을(를) 시뮬레이션합니다.</translation>
    </message>
    <message>
        <source>&quot;fieldwatch-cli protocols %1&quot; lists the commands.</source>
        <translation>명령 목록은 &quot;fieldwatch-cli protocols %1&quot;(으)로 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>Supervises, simulates and decodes serial control networks.</source>
        <translation>직렬 제어 네트워크를 감시, 시뮬레이션, 해석합니다.</translation>
    </message>
    <message>
        <source>The language of messages</source>
        <translation>메시지 언어</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>JSON으로 출력</translation>
    </message>
    <message>
        <source>Print CSV</source>
        <translation>CSV로 출력</translation>
    </message>
    <message>
        <source>Write KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 대신 KEY=VALUE 형식으로 적으십시오.</translation>
    </message>
    <message>
        <source>A protocol setting; &quot;fieldwatch-cli protocols P&quot; lists them</source>
        <translation>프로토콜 설정. 목록은 &quot;fieldwatch-cli protocols P&quot;</translation>
    </message>
    <message>
        <source>Any rate; the default is the protocol&apos;s</source>
        <translation>임의의 전송 속도. 기본값은 프로토콜의 속도</translation>
    </message>
    <message>
        <source>A device, tcp://HOST:PORT, a pipe, or &quot;simulator&quot;</source>
        <translation>장치, tcp://HOST:PORT, 파이프 또는 &quot;simulator&quot;</translation>
    </message>
    <message>
        <source>The RS-485 adapter hands back what it sends</source>
        <translation>RS-485 어댑터가 송신한 내용을 되돌려 줌</translation>
    </message>
    <message>
        <source>What the simulator does, by name or from a file</source>
        <translation>시뮬레이터의 동작. 이름 또는 파일</translation>
    </message>
    <message>
        <source>Stop after this long</source>
        <translation>이 시간이 지나면 중지</translation>
    </message>
    <message>
        <source>The folder of the journal and the recordings</source>
        <translation>이력과 기록 파일의 폴더</translation>
    </message>
    <message>
        <source>Supervise and record without a window, printing each event</source>
        <translation>창 없이 감시하고 기록하며 이벤트를 출력</translation>
    </message>
    <message>
        <source>A site file</source>
        <translation>현장 파일</translation>
    </message>
    <message>
        <source>Run the demo site</source>
        <translation>데모 현장 실행</translation>
    </message>
    <message>
        <source>The default, listen, never sends</source>
        <translation>기본값인 listen은 아무것도 보내지 않음</translation>
    </message>
    <message>
        <source>The other direction of a tapped full-duplex line</source>
        <translation>분기한 전이중 회선의 반대 방향</translation>
    </message>
    <message>
        <source>The link&apos;s name; the default is the protocol&apos;s</source>
        <translation>링크 이름. 기본값은 프로토콜 이름</translation>
    </message>
    <message>
        <source>Play the field equipment on a port</source>
        <translation>포트에서 현장 설비 역할을 수행</translation>
    </message>
    <message>
        <source>Carry out one command as master</source>
        <translation>마스터로서 명령 하나를 실행</translation>
    </message>
    <message>
        <source>A verb and its arguments; @FILE stands for a file&apos;s text</source>
        <translation>동사와 인수. @FILE은 파일의 내용</translation>
    </message>
    <message>
        <source>One link of a recording</source>
        <translation>기록 안의 링크 하나</translation>
    </message>
    <message>
        <source>A recording or a folder of them, a capture, a hex log or raw bytes; - is standard input</source>
        <translation>기록 파일이나 그 폴더, 캡처, 16진수 로그 또는 원시 바이트. -는 표준 입력</translation>
    </message>
    <message>
        <source>Leave out what is earlier</source>
        <translation>이보다 앞선 것은 제외</translation>
    </message>
    <message>
        <source>Leave out what is later</source>
        <translation>이보다 뒤의 것은 제외</translation>
    </message>
    <message>
        <source>List the frames of a file</source>
        <translation>파일의 프레임을 나열</translation>
    </message>
    <message>
        <source>Write a .pcapng, .csv or .jsonl file instead</source>
        <translation>대신 .pcapng, .csv 또는 .jsonl 파일로 저장</translation>
    </message>
    <message>
        <source>Show the state that a file&apos;s traffic leads to</source>
        <translation>파일의 트래픽이 이르는 상태를 표시</translation>
    </message>
    <message>
        <source>An ISO 8601 time, or seconds from the start</source>
        <translation>ISO 8601 시각 또는 시작부터의 초</translation>
    </message>
    <message>
        <source>Find the CRC and framing settings that suit a file</source>
        <translation>파일에 맞는 CRC와 프레임 설정을 검출</translation>
    </message>
    <message>
        <source>Check and show a device file, point list or site</source>
        <translation>장치 파일, 포인트 목록 또는 현장 파일을 검사하고 표시</translation>
    </message>
    <message>
        <source>Needed only if the content does not tell</source>
        <translation>내용으로 알 수 없을 때만 필요</translation>
    </message>
    <message>
        <source>List the journal</source>
        <translation>이력을 나열</translation>
    </message>
    <message>
        <source>Words that must all occur</source>
        <translation>모두 들어 있어야 하는 낱말</translation>
    </message>
    <message>
        <source>List the protocols, or one&apos;s settings, commands and faults</source>
        <translation>프로토콜 목록, 또는 한 프로토콜의 설정, 명령, 고장을 나열</translation>
    </message>
    <message>
        <source>List this PC&apos;s serial ports</source>
        <translation>이 PC의 직렬 포트를 나열</translation>
    </message>
    <message>
        <source>Calculators for planning a network</source>
        <translation>네트워크 설계용 계산기</translation>
    </message>
    <message>
        <source>text</source>
        <translation>텍스트</translation>
    </message>
    <message>
        <source>file</source>
        <translation>파일</translation>
    </message>
    <message>
        <source>files or folders</source>
        <translation>파일 또는 폴더</translation>
    </message>
    <message>
        <source>%1 is not a site, device file or point list that can be recognised. With --protocol, the message says what it lacks.</source>
        <translation>%1은(는) 인식할 수 있는 현장 파일, 장치 파일 또는 포인트 목록이 아닙니다. --protocol을 지정하면 무엇이 빠졌는지 알려 줍니다.</translation>
    </message>
    <message>
        <source>No serial port was found. Pseudo-terminals are not listed, but can be named.</source>
        <translation>직렬 포트를 찾지 못했습니다. 가상 터미널은 나열되지 않지만 직접 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>Name the broker with --mqtt HOST:PORT.</source>
        <translation>--mqtt HOST:PORT로 브로커를 지정하십시오.</translation>
    </message>
    <message>
        <source>--mqtt needs --station NAME, or --control-room.</source>
        <translation>--mqtt에는 --station NAME 또는 --control-room이 필요합니다.</translation>
    </message>
    <message>
        <source>Password of &quot;%1&quot; on the broker %2:</source>
        <translation>브로커 %2의 사용자 &quot;%1&quot; 비밀번호:</translation>
    </message>
    <message>
        <source>The broker&apos;s user &quot;%1&quot; needs a password. Name a file that holds it in FIELDWATCH_MQTT_PASSWORD_FILE.</source>
        <translation>브로커 사용자 &quot;%1&quot;의 비밀번호가 필요합니다. 비밀번호가 든 파일을 FIELDWATCH_MQTT_PASSWORD_FILE로 지정하십시오.</translation>
    </message>
    <message>
        <source>Without TLS, the password crosses the network in the clear.</source>
        <translation>TLS를 쓰지 않으면 비밀번호가 암호화되지 않은 채 네트워크로 전송됩니다.</translation>
    </message>
    <message>
        <source>An MQTT broker</source>
        <translation>MQTT 브로커</translation>
    </message>
    <message>
        <source>Publish to the broker under this name</source>
        <translation>이 이름으로 브로커에 게시</translation>
    </message>
    <message>
        <source>Journal the events of all stations on the broker</source>
        <translation>브로커에 있는 모든 스테이션의 이벤트를 이력에 기록</translation>
    </message>
    <message>
        <source>Its password is in the file that FIELDWATCH_MQTT_PASSWORD_FILE names</source>
        <translation>비밀번호는 FIELDWATCH_MQTT_PASSWORD_FILE이 가리키는 파일에서 읽음</translation>
    </message>
    <message>
        <source>Use TLS, and trust the system&apos;s certificate authorities</source>
        <translation>TLS를 쓰고 시스템의 인증 기관을 신뢰</translation>
    </message>
    <message>
        <source>Use TLS, and trust this certificate authority</source>
        <translation>TLS를 쓰고 이 인증 기관을 신뢰</translation>
    </message>
    <message>
        <source>How RTS turns an RS-485 converter round</source>
        <translation>RTS로 RS-485 변환기의 송수신을 전환하는 방식</translation>
    </message>
    <message>
        <source>--separator is only for CSV. Add --csv.</source>
        <translation>--separator는 CSV에만 적용됩니다. --csv를 추가하십시오.</translation>
    </message>
    <message>
        <source>What parts the cells of CSV; the default is comma</source>
        <translation>CSV의 구분 기호. 기본값은 comma</translation>
    </message>
    <message>
        <source>--from and --until cannot be used: this input has no times.</source>
        <translation>이 입력에는 시각이 없어 --from과 --until을 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>The name %1 asks for another format. Leave out --json and --csv.</source>
        <translation>파일 이름 %1의 확장자가 다른 형식을 가리킵니다. --json과 --csv를 빼십시오.</translation>
    </message>
    <message>
        <source>--scenario is ignored: it needs --port simulator.</source>
        <translation>--scenario를 무시합니다. --port simulator와 함께 써야 합니다.</translation>
    </message>
    <message>
        <source>%1 is ignored: a site has its own settings.</source>
        <translation>%1 옵션을 무시합니다. 현장 파일에는 자체 설정이 있습니다.</translation>
    </message>
    <message>
        <source>Stopped before the command had ended. Check whether it took effect.</source>
        <translation>명령이 끝나기 전에 중지했습니다. 명령이 적용되었는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Unknown subcommand &quot;%1&quot;. Use one of: %2.</source>
        <translation>&quot;%1&quot; 하위 명령을 알 수 없습니다. 다음 중 하나를 쓰십시오: %2.</translation>
    </message>
    <message>
        <source>Such as: source == 8 or not ok</source>
        <translation>예: source == 8 or not ok</translation>
    </message>
    <message>
        <source>%1 can be checked only with the other files of its link. Inspect a site that names it in the setting &quot;%2&quot;.</source>
        <translation>%1 파일은 링크의 다른 파일과 함께만 검사할 수 있습니다. &quot;%2&quot; 설정에 이 파일을 지정한 현장 파일을 검사하십시오.</translation>
    </message>
    <message>
        <source>%1: these columns are not known, and are ignored: %2.</source>
        <translation>%1: 다음 열은 알 수 없어 무시합니다: %2.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 파일이 비어 있습니다.</translation>
    </message>
</context>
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
        <translation>설비</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>통신</translation>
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
        <translation>전송 속도는 0보다 커야 합니다.</translation>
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
    <message>
        <source>Raised</source>
        <translation>발생</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>해소</translation>
    </message>
    <message>
        <source>Noted</source>
        <translation>기록</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>복구</translation>
    </message>
    <message>
        <source>Silenced</source>
        <translation>음향정지</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Unshelved</source>
        <translation>보류 해제</translation>
    </message>
    <message>
        <source>Requested</source>
        <translation>요청</translation>
    </message>
    <message>
        <source>This bracket was never opened.</source>
        <translation>여는 괄호가 없습니다.</translation>
    </message>
    <message>
        <source>Put &quot;and&quot; or &quot;or&quot; before this.</source>
        <translation>이 앞에 &quot;and&quot; 또는 &quot;or&quot;를 넣으십시오.</translation>
    </message>
    <message>
        <source>Write &quot;or&quot; or &quot;||&quot;.</source>
        <translation>&quot;or&quot; 또는 &quot;||&quot;로 적으십시오.</translation>
    </message>
    <message>
        <source>A filter can nest %1 deep at most.</source>
        <translation>필터는 최대 %1단계까지 중첩할 수 있습니다.</translation>
    </message>
    <message>
        <source>A closing bracket is missing here.</source>
        <translation>여기에 닫는 괄호가 필요합니다.</translation>
    </message>
    <message>
        <source>A field&apos;s name is missing here, such as &quot;source&quot; or &quot;ok&quot;.</source>
        <translation>여기에 &quot;source&quot;나 &quot;ok&quot; 같은 필드 이름이 필요합니다.</translation>
    </message>
    <message>
        <source>Write &quot;==&quot; to compare.</source>
        <translation>비교하려면 &quot;==&quot;로 적으십시오.</translation>
    </message>
    <message>
        <source>Put the values in brackets: in (1, 2).</source>
        <translation>값을 괄호 안에 적으십시오: in (1, 2).</translation>
    </message>
    <message>
        <source>A value is missing here.</source>
        <translation>여기에 값이 필요합니다.</translation>
    </message>
    <message>
        <source>Write bytes in hex, such as &quot;68 05&quot;.</source>
        <translation>바이트는 &quot;68 05&quot;처럼 16진수로 적으십시오.</translation>
    </message>
    <message>
        <source>Write a time such as &quot;2026-01-05 09:30:00&quot;.</source>
        <translation>시각은 &quot;2026-01-05 09:30:00&quot;처럼 적으십시오.</translation>
    </message>
    <message>
        <source>The direction is &quot;in&quot; or &quot;out&quot;.</source>
        <translation>방향은 &quot;in&quot; 또는 &quot;out&quot;입니다.</translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation>여기에 숫자가 필요합니다.</translation>
    </message>
    <message>
        <source>A filter can have %1 characters at most.</source>
        <translation>필터는 최대 %1자까지 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be compared in this way.</source>
        <translation>&quot;%1&quot;은(는) 이 방식으로 비교할 수 없습니다.</translation>
    </message>
    <message>
        <source>The cause is one of: %1.</source>
        <translation>원인은 다음 중 하나입니다: %1.</translation>
    </message>
    <message>
        <source>The saved state is larger than %1 MiB.</source>
        <translation>저장된 상태가 %1 MiB보다 큽니다.</translation>
    </message>
    <message>
        <source>This is not the saved state of a link with the protocol %1.</source>
        <translation>%1 프로토콜 링크의 저장된 상태가 아닙니다.</translation>
    </message>
    <message>
        <source>The saved state has format %1, and this program reads format %2. Use the same version of Fieldwatch at both ends.</source>
        <translation>저장된 상태의 형식은 %1이지만 이 프로그램은 형식 %2을(를) 읽습니다. 양쪽에서 같은 버전의 Fieldwatch를 사용하십시오.</translation>
    </message>
    <message>
        <source>The saved state is damaged near byte %1, or belongs to other link settings.</source>
        <translation>저장된 상태가 %1바이트 부근에서 손상되었거나 다른 링크 설정의 것입니다.</translation>
    </message>
    <message>
        <source>%1, line %2: the encoding is ambiguous. A word reads &quot;%3&quot; as Western (1252) and &quot;%4&quot; as Korean (949). Save the file as UTF-8.</source>
        <translation>%1, %2번째 줄: 인코딩을 확정할 수 없습니다. 한 단어가 서유럽어(1252)로는 &quot;%3&quot;, 한국어(949)로는 &quot;%4&quot;(으)로 읽힙니다. 파일을 UTF-8로 저장하십시오.</translation>
    </message>
    <message>
        <source>%1, line %2: the encoding is not UTF-8, UTF-16, Korean (949) or Western (1252), or several are mixed. Save the file as UTF-8 (in Excel: &quot;CSV UTF-8&quot;).</source>
        <translation>%1, %2번째 줄: 인코딩이 UTF-8, UTF-16, 한국어(949), 서유럽어(1252) 중 어느 것도 아니거나 여러 가지가 섞여 있습니다. 파일을 UTF-8로 저장하십시오(Excel에서는 &quot;CSV UTF-8&quot;).</translation>
    </message>
    <message>
        <source>%1 has no rows below its header.</source>
        <translation>%1의 머리글 아래에 행이 없습니다.</translation>
    </message>
    <message>
        <source>Korean (949)</source>
        <translation>한국어(949)</translation>
    </message>
    <message>
        <source>Western (1252)</source>
        <translation>서유럽어(1252)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have a thousands separator, since other numbers have a decimal comma. Write it without the point, or with a comma.</source>
        <translation>다른 숫자가 소수점으로 쉼표를 쓰므로 &quot;%1&quot;의 점은 천 단위 구분 기호일 수 있습니다. 점을 빼거나 쉼표로 쓰십시오.</translation>
    </message>
    <message>
        <source>It must match the equipment. Test connection can find it.</source>
        <translation>설비와 같아야 합니다. 연결 시험으로 찾을 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 lines.</source>
        <translation>%1의 줄 수가 한도인 %2줄을 넘습니다.</translation>
    </message>
    <message>
        <source>%1, line %2: the line is longer than the limit of %3 characters.</source>
        <translation>%1, %2행: 줄이 한도인 %3자보다 깁니다.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1을(를) 읽을 수 없습니다: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1에 쓸 수 없습니다: %2</translation>
    </message>
    <message>
        <source>%1 is a folder. Name a file in it.</source>
        <translation>%1은(는) 폴더입니다. 그 안의 파일을 지정하십시오.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1의 크기가 한도인 %2 MiB를 넘습니다.</translation>
    </message>
    <message>
        <source>remove the comma after the last entry</source>
        <translation>마지막 항목 뒤의 쉼표를 지우십시오</translation>
    </message>
    <message>
        <source>remove the comment</source>
        <translation>주석을 지우십시오</translation>
    </message>
    <message>
        <source>use straight double quotation marks</source>
        <translation>곧은 큰따옴표를 쓰십시오</translation>
    </message>
    <message>
        <source>The file must hold one JSON object.</source>
        <translation>파일에는 JSON 객체 하나가 있어야 합니다.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>%1행이 올바른 JSON이 아닙니다: %2.</translation>
    </message>
    <message>
        <source>Central European (1250)</source>
        <translation>중부 유럽어(1250)</translation>
    </message>
    <message>
        <source>Turkish (1254)</source>
        <translation>튀르키예어(1254)</translation>
    </message>
    <message>
        <source>Baltic (1257)</source>
        <translation>발트어(1257)</translation>
    </message>
    <message>
        <source>Cyrillic (1251)</source>
        <translation>키릴 문자(1251)</translation>
    </message>
    <message>
        <source>Greek (1253)</source>
        <translation>그리스어(1253)</translation>
    </message>
    <message>
        <source>Hebrew (1255)</source>
        <translation>히브리어(1255)</translation>
    </message>
    <message>
        <source>Arabic (1256)</source>
        <translation>아랍어(1256)</translation>
    </message>
    <message>
        <source>Simplified Chinese (936)</source>
        <translation>중국어 간체(936)</translation>
    </message>
    <message>
        <source>Traditional Chinese (950)</source>
        <translation>중국어 번체(950)</translation>
    </message>
    <message>
        <source>Japanese (932)</source>
        <translation>일본어(932)</translation>
    </message>
    <message>
        <source>Thai (874)</source>
        <translation>태국어(874)</translation>
    </message>
    <message>
        <source>Vietnamese (1258)</source>
        <translation>베트남어(1258)</translation>
    </message>
    <message>
        <source>Western DOS (850)</source>
        <translation>서유럽어 DOS(850)</translation>
    </message>
    <message>
        <source>%1, line %2: the text is not in %3. Choose another encoding.</source>
        <translation>%1, %2번째 줄: %3 텍스트가 아닙니다. 다른 인코딩을 선택하십시오.</translation>
    </message>
    <message>
        <source>Unknown command &quot;%1&quot;. Use one of: %2.</source>
        <translation>알 수 없는 명령 &quot;%1&quot;입니다. 다음 중 하나를 사용하십시오: %2.</translation>
    </message>
</context>
<context>
    <name>CsvSavingText</name>
    <message>
        <source>Separated by commas (*.csv)</source>
        <translation>쉼표로 구분 (*.csv)</translation>
    </message>
    <message>
        <source>Separated by semicolons (*.csv)</source>
        <translation>세미콜론으로 구분 (*.csv)</translation>
    </message>
    <message>
        <source>Separated by tabs (*.csv)</source>
        <translation>탭으로 구분 (*.csv)</translation>
    </message>
</context>
<context>
    <name>CtcText</name>
    <message>
        <source>Element</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Bit %1</source>
        <translation>비트 %1</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>변경 시각</translation>
    </message>
    <message>
        <source>Ticked</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>%1 (not listed)</source>
        <translation>%1 (목록에 없음)</translation>
    </message>
    <message>
        <source>lamp fault</source>
        <translation>등 고장</translation>
    </message>
    <message>
        <source>held</source>
        <translation>정지 유지</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>전환 중</translation>
    </message>
    <message>
        <source>undetected</source>
        <translation>불일치</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>정지</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>해제</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>This link is not the master, so it sends no controls.</source>
        <translation>이 링크는 마스터가 아니므로 제어를 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Controls are refused until the interlocking answers.</source>
        <translation>연동장치가 응답할 때까지 제어할 수 없습니다.</translation>
    </message>
    <message>
        <source>not reported</source>
        <translation>표시정보 없음</translation>
    </message>
    <message>
        <source>%1, train %2</source>
        <translation>%1, 열차 %2</translation>
    </message>
    <message>
        <source>last known: %1</source>
        <translation>마지막 상태: %1</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>%1부터</translation>
    </message>
    <message>
        <source>View only: a replay or a remote link sends no controls.</source>
        <translation>보기 전용: 재생이나 원격 링크에서는 제어를 보내지 않습니다.</translation>
    </message>
</context>
<context>
    <name>EisText</name>
    <message>
        <source>Throw switch %1 to normal</source>
        <translation>선로전환기 %1 정위 전환</translation>
    </message>
    <message>
        <source>Throw switch %1 to reverse</source>
        <translation>선로전환기 %1 반위 전환</translation>
    </message>
    <message>
        <source>Hold signal %1 at stop</source>
        <translation>신호기 %1 정지 유지</translation>
    </message>
    <message>
        <source>Release signal %1</source>
        <translation>신호기 %1 정지 해제</translation>
    </message>
    <message>
        <source>Set route %1</source>
        <translation>진로 %1 설정</translation>
    </message>
    <message>
        <source>Cancel route %1</source>
        <translation>진로 %1 취소</translation>
    </message>
    <message>
        <source>Hand control to the station</source>
        <translation>제어권을 역으로 넘기기</translation>
    </message>
    <message>
        <source>Ask for CTC mode</source>
        <translation>CTC 모드 요청</translation>
    </message>
    <message>
        <source>Ask for automatic mode</source>
        <translation>자동 모드 요청</translation>
    </message>
    <message>
        <source>Take control in an emergency</source>
        <translation>비상 CTC 전환</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>동작</translation>
    </message>
    <message>
        <source>This takes the station from its operator without asking.</source>
        <translation>역 취급자의 동의 없이 제어권을 가져옵니다.</translation>
    </message>
    <message>
        <source>Write it as: %1</source>
        <translation>다음과 같이 입력하십시오: %1</translation>
    </message>
    <message>
        <source>Throw a switch</source>
        <translation>선로전환기 전환</translation>
    </message>
    <message>
        <source>Set or cancel a route</source>
        <translation>진로 설정 또는 취소</translation>
    </message>
    <message>
        <source>Hold a signal at stop, or release it</source>
        <translation>신호기 정지 유지 또는 해제</translation>
    </message>
    <message>
        <source>Change the operating mode</source>
        <translation>운용모드 변경</translation>
    </message>
    <message>
        <source>Send or delete a train number</source>
        <translation>열차번호 전송 또는 삭제</translation>
    </message>
    <message>
        <source>Train number</source>
        <translation>열차번호</translation>
    </message>
    <message>
        <source>Send the clock</source>
        <translation>표준시각 전송</translation>
    </message>
    <message>
        <source>Ask for a full image</source>
        <translation>전체 표시정보 요청</translation>
    </message>
    <message>
        <source>A train number has up to 8 ASCII characters.</source>
        <translation>열차번호는 ASCII 문자 8자 이내여야 합니다.</translation>
    </message>
    <message>
        <source>Delete the train number on track %1</source>
        <translation>궤도 %1의 열차번호 삭제</translation>
    </message>
    <message>
        <source>Send train number %1 for track %2</source>
        <translation>궤도 %2에 열차번호 %1 전송</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>The station is in local mode.</source>
        <translation>역이 로컬 모드입니다.</translation>
    </message>
    <message>
        <source>The setting %1 has no bit for &quot;%2&quot;.</source>
        <translation>설정 %1에 &quot;%2&quot; 비트가 없습니다.</translation>
    </message>
    <message>
        <source>Too many controls are waiting for the line.</source>
        <translation>전송을 기다리는 제어가 너무 많습니다.</translation>
    </message>
    <message>
        <source>The interlocking took the control but did not indicate it.</source>
        <translation>연동장치가 제어를 수신했으나 표시정보로 확인되지 않았습니다.</translation>
    </message>
    <message>
        <source>The link failed, so the outcome is unknown.</source>
        <translation>통신이상으로 결과를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>The link failed before this was sent.</source>
        <translation>전송 전에 통신이상이 발생했습니다.</translation>
    </message>
    <message>
        <source>eis-b only listens, and has no commands.</source>
        <translation>eis-b는 수신 전용이며 명령이 없습니다.</translation>
    </message>
    <message>
        <source>Railway interlocking (LDTS to EIS)</source>
        <translation>철도 전자연동장치 (LDTS-EIS)</translation>
    </message>
    <message>
        <source>Railway interlocking, A type (3964R)</source>
        <translation>철도 전자연동장치 A형 (3964R)</translation>
    </message>
    <message>
        <source>Railway interlocking, B type (9 bits)</source>
        <translation>철도 전자연동장치 B형 (9비트)</translation>
    </message>
    <message>
        <source>A long frame has bit 7</source>
        <translation>긴 프레임의 비트 7</translation>
    </message>
    <message>
        <source>at 1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>at 0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Alarm on a silent line after</source>
        <translation>무통신 경보 시간</translation>
    </message>
    <message>
        <source>The interlocking does not answer. Controls are not kept for later.</source>
        <translation>연동장치가 응답하지 않습니다. 제어는 보관했다가 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Wait for a reply (ΔS)</source>
        <translation>응답 대기 (ΔS)</translation>
    </message>
    <message>
        <source>Wait for a frame&apos;s end (ΔR)</source>
        <translation>프레임 끝 대기 (ΔR)</translation>
    </message>
    <message>
        <source>Retransmissions</source>
        <translation>재전송</translation>
    </message>
    <message>
        <source>Initial poll</source>
        <translation>초기 폴링</translation>
    </message>
    <message>
        <source>Poll</source>
        <translation>폴링</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>제어</translation>
    </message>
    <message>
        <source>Master clock</source>
        <translation>마스터 클록</translation>
    </message>
    <message>
        <source>Full image</source>
        <translation>전체 표시정보</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>업데이트 표시정보</translation>
    </message>
    <message>
        <source>Mode change</source>
        <translation>운용모드 전환</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>형식 %1</translation>
    </message>
    <message>
        <source>More follows</source>
        <translation>후속 있음</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>레코드</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>not understood</source>
        <translation>해석 불가</translation>
    </message>
    <message>
        <source>Station number</source>
        <translation>역 번호</translation>
    </message>
    <message>
        <source>station %1</source>
        <translation>역 %1</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>시퀀스 번호</translation>
    </message>
    <message>
        <source>Message type</source>
        <translation>메시지 형식</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>메시지</translation>
    </message>
    <message>
        <source>Expected CRC</source>
        <translation>기대 CRC</translation>
    </message>
    <message>
        <source>CRC is %1, but should be %2</source>
        <translation>CRC %1, 기대값 %2</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>반복</translation>
    </message>
    <message>
        <source>(repeated)</source>
        <translation>(반복)</translation>
    </message>
    <message>
        <source>time-zone must be a name such as Asia/Seoul, not &quot;%1&quot;.</source>
        <translation>time-zone은 Asia/Seoul과 같은 이름이어야 합니다. 입력값: &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Station file</source>
        <translation>역 파일</translation>
    </message>
    <message>
        <source>The track diagram, with names and routes. The panel&apos;s editor makes one.</source>
        <translation>명칭과 진로를 담은 궤도도입니다. 패널의 편집기로 만들 수 있습니다.</translation>
    </message>
    <message>
        <source>Element list</source>
        <translation>설비 목록</translation>
    </message>
    <message>
        <source>A table with the columns kind and number, and optionally name, offset, entry, exit and exit track.</source>
        <translation>종류, 번호 열이 있는 표입니다. 이름, 오프셋, 시점, 종점, 종점 궤도 열은 선택입니다.</translation>
    </message>
    <message>
        <source>Commissioning checklist</source>
        <translation>시운전 점검표</translation>
    </message>
    <message>
        <source>Poll period</source>
        <translation>폴링 주기</translation>
    </message>
    <message>
        <source>Alarm on an undetected switch after</source>
        <translation>선로전환기 불일치 경보 시간</translation>
    </message>
    <message>
        <source>Wait for a control&apos;s indication</source>
        <translation>제어 후 표시 대기</translation>
    </message>
    <message>
        <source>Number arriving trains from</source>
        <translation>도착 열차 자동 부여 시작 번호</translation>
    </message>
    <message>
        <source>With 0, only the operator gives train numbers.</source>
        <translation>0이면 운영자만 열차번호를 입력합니다.</translation>
    </message>
    <message>
        <source>Station&apos;s time zone</source>
        <translation>역의 시간대</translation>
    </message>
    <message>
        <source>Such as Asia/Seoul. Empty for this PC&apos;s.</source>
        <translation>예: Asia/Seoul. 비워 두면 이 PC의 시간대를 씁니다.</translation>
    </message>
    <message>
        <source>Mode at start</source>
        <translation>시작 시 운용모드</translation>
    </message>
    <message>
        <source>Time to throw a switch</source>
        <translation>선로전환기 전환 시간</translation>
    </message>
    <message>
        <source>Approach locking time</source>
        <translation>접근쇄정 시간</translation>
    </message>
    <message>
        <source>Train&apos;s time per grid step</source>
        <translation>격자 한 칸당 열차 주행 시간</translation>
    </message>
    <message>
        <source>Time between trains</source>
        <translation>열차 운행 간격</translation>
    </message>
    <message>
        <source>With 0, a train comes only when one is injected.</source>
        <translation>0이면 열차를 직접 투입할 때만 운행합니다.</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>비트</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>외 %1개</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Station time</source>
        <translation>역 시각</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>장애</translation>
    </message>
    <message>
        <source>begins</source>
        <translation>발생</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>복구</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>메시지 수</translation>
    </message>
    <message>
        <source>From</source>
        <translation>진입 방향</translation>
    </message>
    <message>
        <source>the left</source>
        <translation>왼쪽에서</translation>
    </message>
    <message>
        <source>the right</source>
        <translation>오른쪽에서</translation>
    </message>
    <message>
        <source>A train arrives</source>
        <translation>열차 진입</translation>
    </message>
    <message>
        <source>A switch jams when it is thrown</source>
        <translation>선로전환기 전환 중 걸림</translation>
    </message>
    <message>
        <source>A switch loses its detection</source>
        <translation>선로전환기 표시 상실</translation>
    </message>
    <message>
        <source>A switch indicates both positions</source>
        <translation>선로전환기 정위·반위 동시 표시</translation>
    </message>
    <message>
        <source>A switch machine fails</source>
        <translation>선로전환기 고장</translation>
    </message>
    <message>
        <source>A signal lamp fails</source>
        <translation>신호기 등 고장</translation>
    </message>
    <message>
        <source>A track circuit fails</source>
        <translation>궤도회로 고장</translation>
    </message>
    <message>
        <source>Interlocking channel 1 fails</source>
        <translation>연동장치 1계 고장</translation>
    </message>
    <message>
        <source>Interlocking channel 2 fails</source>
        <translation>연동장치 2계 고장</translation>
    </message>
    <message>
        <source>The power supply fails</source>
        <translation>전원 고장</translation>
    </message>
    <message>
        <source>The level crossing fails</source>
        <translation>건널목 고장</translation>
    </message>
    <message>
        <source>The station&apos;s operator keeps control</source>
        <translation>역 취급자가 제어권 보유</translation>
    </message>
    <message>
        <source>Replies are lost</source>
        <translation>응답 유실</translation>
    </message>
    <message>
        <source>Replies are corrupted</source>
        <translation>응답 손상</translation>
    </message>
    <message>
        <source>Messages are answered with NAK</source>
        <translation>메시지에 NAK 응답</translation>
    </message>
    <message>
        <source>The line goes dead</source>
        <translation>회선 두절</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>지속 시간</translation>
    </message>
    <message>
        <source>The interlocking&apos;s link unit restarts</source>
        <translation>연동장치 통신부 재시작</translation>
    </message>
    <message>
        <source>Trains arrive from both sides</source>
        <translation>양방향 열차 진입</translation>
    </message>
    <message>
        <source>Switch faults, one after another</source>
        <translation>선로전환기 장애 연속 발생</translation>
    </message>
    <message>
        <source>A bad line that fails at last</source>
        <translation>회선 불량 후 두절</translation>
    </message>
    <message>
        <source>The simulated station has no %1.</source>
        <translation>모의 역에 %1 설비가 없습니다.</translation>
    </message>
    <message>
        <source>The station has no room for a train from that side.</source>
        <translation>그 방향에서는 열차가 진입할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no bit name. Use up to 24 letters, digits, - and _.</source>
        <translation>%1: &quot;%2&quot;은(는) 비트 이름으로 쓸 수 없습니다. 문자, 숫자, -, _를 24자 이내로 쓰십시오.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no meaning. Use one of: %3.</source>
        <translation>%1: &quot;%2&quot;은(는) 없는 의미입니다. 다음 중 하나를 쓰십시오: %3.</translation>
    </message>
    <message>
        <source>%1 lists more than 8 bits.</source>
        <translation>%1에 비트가 8개보다 많습니다.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; repeats the name or the meaning of another bit.</source>
        <translation>%1: &quot;%2&quot;의 이름 또는 의미가 다른 비트와 겹칩니다.</translation>
    </message>
    <message>
        <source>%1: control bits</source>
        <translation>%1: 제어 비트</translation>
    </message>
    <message>
        <source>%1: indication bits</source>
        <translation>%1: 표시 비트</translation>
    </message>
    <message>
        <source>Names from bit 0, parted by commas. Leave an unused bit empty; rename one with NAME=MEANING.</source>
        <translation>비트 0부터 쉼표로 구분한 이름입니다. 쓰지 않는 비트는 비우고, 이름을 바꾸려면 이름=의미로 쓰십시오.</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>선로전환기</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>신호기</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>궤도</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>진로</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>역</translation>
    </message>
    <message>
        <source>Operating mode</source>
        <translation>운용모드</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Kind %1</source>
        <translation>종류 %1</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>로컬</translation>
    </message>
    <message>
        <source>CTC</source>
        <translation>CTC</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>정위</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>반위</translation>
    </message>
    <message>
        <source>moving to normal</source>
        <translation>정위로 전환 중</translation>
    </message>
    <message>
        <source>moving to reverse</source>
        <translation>반위로 전환 중</translation>
    </message>
    <message>
        <source>out of correspondence</source>
        <translation>불일치</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>표시 모순</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>고장</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>정지</translation>
    </message>
    <message>
        <source>caution</source>
        <translation>주의</translation>
    </message>
    <message>
        <source>proceed</source>
        <translation>진행</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>비점유</translation>
    </message>
    <message>
        <source>route locked</source>
        <translation>진로쇄정</translation>
    </message>
    <message>
        <source>occupied</source>
        <translation>점유</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>미설정</translation>
    </message>
    <message>
        <source>requested</source>
        <translation>요청됨</translation>
    </message>
    <message>
        <source>set</source>
        <translation>설정됨</translation>
    </message>
    <message>
        <source>releasing</source>
        <translation>해정 중</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>쇄정</translation>
    </message>
    <message>
        <source>lamp fault</source>
        <translation>등 고장</translation>
    </message>
    <message>
        <source>approach locked</source>
        <translation>접근쇄정</translation>
    </message>
    <message>
        <source>held at stop</source>
        <translation>정지 유지</translation>
    </message>
    <message>
        <source>a name has at most 80 characters.</source>
        <translation>이름은 80자 이내여야 합니다.</translation>
    </message>
    <message>
        <source>a route ends at a signal or in a track, not both.</source>
        <translation>진로의 종점은 신호기와 궤도 중 하나만 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>A station has at most %1 elements.</source>
        <translation>역의 설비는 최대 %1개입니다.</translation>
    </message>
    <message>
        <source>%1 is listed twice.</source>
        <translation>%1 항목이 중복되었습니다.</translation>
    </message>
    <message>
        <source>%1 has an entry or an exit, which only a route can have.</source>
        <translation>%1에 시점 또는 종점이 있습니다. 진로에만 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 must run from a signal to a signal or a track.</source>
        <translation>%1의 시점은 신호기, 종점은 신호기 또는 궤도여야 합니다.</translation>
    </message>
    <message>
        <source>%1 has the same offset as %2.</source>
        <translation>%1의 오프셋이 %2의 오프셋과 같습니다.</translation>
    </message>
    <message>
        <source>An object in braces is expected.</source>
        <translation>중괄호로 묶인 객체가 필요합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from 0 to %2.</source>
        <translation>&quot;%1&quot; 값은 0~%2의 정수여야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a text of up to 80 characters.</source>
        <translation>&quot;%1&quot; 값은 80자 이내의 문자열이어야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be &quot;%2&quot; or &quot;%3&quot;.</source>
        <translation>&quot;%1&quot; 값은 &quot;%2&quot; 또는 &quot;%3&quot;이어야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must name an element, such as signal/3, not &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; 값은 signal/3과 같은 설비 이름이어야 합니다. 입력값: &quot;%2&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be two whole numbers from -500 to 500, such as [4, 7].</source>
        <translation>&quot;%1&quot; 값은 [4, 7]과 같이 -500~500의 정수 두 개여야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of up to %2 entries.</source>
        <translation>&quot;%1&quot; 값은 %2개 이내의 목록이어야 합니다.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; does not belong here.</source>
        <translation>&quot;%1&quot; 키는 여기에 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>&quot;id&quot; is missing.</source>
        <translation>&quot;id&quot;가 없습니다.</translation>
    </message>
    <message>
        <source>&quot;piece&quot; must be track, switch, signal, buffer, platform or label.</source>
        <translation>&quot;piece&quot; 값은 track, switch, signal, buffer, platform, label 중 하나여야 합니다.</translation>
    </message>
    <message>
        <source>A track must run level or at 45 degrees, and a platform level.</source>
        <translation>궤도는 수평 또는 45도, 승강장은 수평이어야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, entry %2: %3</source>
        <translation>&quot;%1&quot;의 %2번째 항목: %3</translation>
    </message>
    <message>
        <source>&quot;format&quot; must be 1. This is no station file, or one of a newer version.</source>
        <translation>&quot;format&quot; 값은 1이어야 합니다. 역 파일이 아니거나 더 새로운 버전의 파일입니다.</translation>
    </message>
    <message>
        <source>A diagram has at most %1 grid steps of track.</source>
        <translation>궤도도의 궤도 길이는 최대 %1칸입니다.</translation>
    </message>
    <message>
        <source>%1: a station file has at most 2 MiB.</source>
        <translation>%1: 역 파일은 최대 2 MiB입니다.</translation>
    </message>
    <message>
        <source>%1 indicates normal and reverse at once</source>
        <translation>%1 정위·반위 동시 표시</translation>
    </message>
    <message>
        <source>%1 has failed</source>
        <translation>%1 고장</translation>
    </message>
    <message>
        <source>%1 is detected in neither position</source>
        <translation>%1 불일치 (정위·반위 표시 없음)</translation>
    </message>
    <message>
        <source>%1 has a lamp fault</source>
        <translation>%1 등 고장</translation>
    </message>
    <message>
        <source>%1: interlocking channel 1 has failed</source>
        <translation>%1: 연동장치 1계 고장</translation>
    </message>
    <message>
        <source>%1: interlocking channel 2 has failed</source>
        <translation>%1: 연동장치 2계 고장</translation>
    </message>
    <message>
        <source>%1: the power supply has failed</source>
        <translation>%1: 전원 고장</translation>
    </message>
    <message>
        <source>%1: level crossing fault</source>
        <translation>%1: 건널목 고장</translation>
    </message>
    <message>
        <source>No exchange with the LDTS succeeds</source>
        <translation>LDTS와 통신이 되지 않음</translation>
    </message>
    <message>
        <source>The interlocking does not answer</source>
        <translation>연동장치 응답 없음</translation>
    </message>
    <message>
        <source>A reply was missed, so indications may be out of date until the next full image</source>
        <translation>응답을 놓쳐 다음 전체 표시정보까지 표시가 실제와 다를 수 있음</translation>
    </message>
    <message>
        <source>More than %1 elements were reported. The rest are not shown.</source>
        <translation>보고된 설비가 %1개를 넘습니다. 나머지는 표시하지 않습니다.</translation>
    </message>
    <message>
        <source>Operating mode: %1</source>
        <translation>운용모드: %1</translation>
    </message>
    <message>
        <source>Control from the LDTS: %1</source>
        <translation>LDTS의 제어: %1</translation>
    </message>
    <message>
        <source>Mode: %1, routes set: %2, tracks occupied: %3</source>
        <translation>모드: %1, 설정 진로: %2, 점유 궤도: %3</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Reaction</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>Command %1</source>
        <translation>명령 %1</translation>
    </message>
    <message>
        <source>Continuation</source>
        <translation>연속 전문</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>(continued)</source>
        <translation>(계속)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>영역</translation>
    </message>
    <message>
        <source>Data block</source>
        <translation>데이터 블록</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>시작 워드</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>개수</translation>
    </message>
    <message>
        <source>%1 %2, word %3, count %4</source>
        <translation>%1 %2, 워드 %3, 개수 %4</translation>
    </message>
    <message>
        <source>asks to send</source>
        <translation>송신 요청</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>긍정 응답</translation>
    </message>
    <message>
        <source>refuses</source>
        <translation>부정 응답</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>블록</translation>
    </message>
    <message>
        <source>Block without an RK512 header</source>
        <translation>RK512 헤더가 없는 블록</translation>
    </message>
    <message>
        <source>Expected BCC</source>
        <translation>기대 BCC</translation>
    </message>
    <message>
        <source>BCC is %1, but should be %2</source>
        <translation>BCC %1, 기대값 %2</translation>
    </message>
    <message>
        <source>The interlocking answered: %1.</source>
        <translation>연동장치의 응답: %1.</translation>
    </message>
    <message>
        <source>The element list gives no offset for %1.</source>
        <translation>설비 목록에 %1의 오프셋이 없습니다.</translation>
    </message>
    <message>
        <source>The interlocking gives no indications: %1</source>
        <translation>연동장치가 표시정보를 주지 않음: %1</translation>
    </message>
    <message>
        <source>Longest gap within a block</source>
        <translation>블록 내 최대 문자 간격</translation>
    </message>
    <message>
        <source>Wait for DLE</source>
        <translation>DLE 대기</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>시도 횟수</translation>
    </message>
    <message>
        <source>good</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>error 0x10, unexpected continuation</source>
        <translation>오류 0x10, 예기치 않은 연속 전문</translation>
    </message>
    <message>
        <source>error 0x12, area not supported</source>
        <translation>오류 0x12, 지원하지 않는 영역</translation>
    </message>
    <message>
        <source>error 0x14, data block missing or too short</source>
        <translation>오류 0x14, 데이터 블록이 없거나 짧음</translation>
    </message>
    <message>
        <source>error 0x16, unknown command</source>
        <translation>오류 0x16, 알 수 없는 명령</translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>오류 %1</translation>
    </message>
    <message>
        <source>indication-block, control-block, train-block and clock-block must all differ.</source>
        <translation>indication-block, control-block, train-block, clock-block은 모두 달라야 합니다.</translation>
    </message>
    <message>
        <source>Data block of indications</source>
        <translation>표시정보 데이터 블록</translation>
    </message>
    <message>
        <source>Data block of controls</source>
        <translation>제어정보 데이터 블록</translation>
    </message>
    <message>
        <source>Data block of train numbers</source>
        <translation>열차번호 데이터 블록</translation>
    </message>
    <message>
        <source>Data block of the clock</source>
        <translation>표준시각 데이터 블록</translation>
    </message>
    <message>
        <source>Bytes of indications to fetch</source>
        <translation>읽어 올 표시정보 바이트 수</translation>
    </message>
    <message>
        <source>With 0, as many as the element list needs, or 64 without one.</source>
        <translation>0이면 설비 목록에 필요한 만큼, 목록이 없으면 64바이트를 읽습니다.</translation>
    </message>
    <message>
        <source>Wait for the reaction telegram</source>
        <translation>응답 전문 대기</translation>
    </message>
    <message>
        <source>Type number</source>
        <translation>형식 번호</translation>
    </message>
    <message>
        <source>ID number</source>
        <translation>ID 번호</translation>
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
        <source>Long frame</source>
        <translation>긴 프레임</translation>
    </message>
    <message>
        <source>Long frame, type %1: %2</source>
        <translation>긴 프레임, 형식 %1: %2</translation>
    </message>
    <message>
        <source>Checksum (not checked)</source>
        <translation>체크섬 (검사하지 않음)</translation>
    </message>
    <message>
        <source>Short frame, type %1</source>
        <translation>짧은 프레임, 형식 %1</translation>
    </message>
    <message>
        <source>No frame is heard on the line</source>
        <translation>회선에서 프레임이 수신되지 않음</translation>
    </message>
    <message>
        <source>Kinds of message: %1</source>
        <translation>메시지 종류: %1</translation>
    </message>
    <message>
        <source>this checklist is of a newer version.</source>
        <translation>더 새로운 버전의 점검표입니다.</translation>
    </message>
    <message>
        <source>an element such as switch/21 is expected.</source>
        <translation>switch/21과 같은 설비 이름이 필요합니다.</translation>
    </message>
    <message>
        <source>%1 bytes, which no element list names</source>
        <translation>설비 목록에 없는 바이트 %1개</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>오프셋</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>시점</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>종점</translation>
    </message>
    <message>
        <source>Written when you tick off bits on the panel.</source>
        <translation>패널에서 비트를 확인할 때 작성됩니다.</translation>
    </message>
    <message>
        <source>The number by which the interlocking knows this station.</source>
        <translation>연동장치에 설정된 이 역의 번호입니다.</translation>
    </message>
    <message>
        <source>How long to wait for a reply before asking again.</source>
        <translation>다시 요청하기 전에 응답을 기다리는 시간입니다.</translation>
    </message>
    <message>
        <source>How often an unanswered message is sent again.</source>
        <translation>응답이 없는 메시지를 다시 보내는 횟수입니다.</translation>
    </message>
    <message>
        <source>A frame that is not complete by then is given up.</source>
        <translation>이 시간 안에 끝나지 않은 프레임은 버립니다.</translation>
    </message>
    <message>
        <source>How often the interlocking is asked for its indications.</source>
        <translation>연동장치에 표시정보를 요청하는 주기입니다.</translation>
    </message>
    <message>
        <source>Make it longer than the slowest switch takes to move.</source>
        <translation>가장 느린 선로전환기의 전환 시간보다 길게 설정하십시오.</translation>
    </message>
    <message>
        <source>A control that is not indicated by then has timed out.</source>
        <translation>이 시간 안에 표시되지 않은 제어는 시간 초과가 됩니다.</translation>
    </message>
    <message>
        <source>Only the simulator uses it.</source>
        <translation>시뮬레이터에서만 사용합니다.</translation>
    </message>
    <message>
        <source>The data block&apos;s number, as the interlocking is configured.</source>
        <translation>연동장치에 설정된 데이터 블록 번호입니다.</translation>
    </message>
    <message>
        <source>The longest pause between two characters of a block.</source>
        <translation>블록 안의 문자 사이에 허용되는 가장 긴 간격입니다.</translation>
    </message>
    <message>
        <source>How long to wait for the other end&apos;s DLE.</source>
        <translation>상대의 DLE를 기다리는 시간입니다.</translation>
    </message>
    <message>
        <source>How often a block is tried before it is given up.</source>
        <translation>블록 전송을 포기하기까지 시도하는 횟수입니다.</translation>
    </message>
    <message>
        <source>How long to wait for the reaction to a command telegram.</source>
        <translation>명령 텔레그램의 응답을 기다리는 시간입니다.</translation>
    </message>
    <message>
        <source>If long frames are cut wrongly, try the other choice.</source>
        <translation>긴 프레임이 잘못 나뉘면 다른 값을 선택하십시오.</translation>
    </message>
    <message>
        <source>A line that is silent for this long raises one alarm.</source>
        <translation>이 시간 동안 통신이 없으면 경보가 하나 발생합니다.</translation>
    </message>
    <message>
        <source>lamp-fault</source>
        <translation>등고장</translation>
    </message>
    <message>
        <source>approach-locked</source>
        <translation>접근쇄정</translation>
    </message>
    <message>
        <source>held</source>
        <translation>정지유지</translation>
    </message>
    <message>
        <source>route-locked</source>
        <translation>진로쇄정</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>고장</translation>
    </message>
    <message>
        <source>channel-1-good</source>
        <translation>1계정상</translation>
    </message>
    <message>
        <source>channel-2-good</source>
        <translation>2계정상</translation>
    </message>
    <message>
        <source>power-good</source>
        <translation>전원정상</translation>
    </message>
    <message>
        <source>crossing-fault</source>
        <translation>건널목고장</translation>
    </message>
    <message>
        <source>to-normal</source>
        <translation>정위전환</translation>
    </message>
    <message>
        <source>to-reverse</source>
        <translation>반위전환</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>정지유지</translation>
    </message>
    <message>
        <source>release</source>
        <translation>정지해제</translation>
    </message>
    <message>
        <source>cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>ask-local</source>
        <translation>로컬요청</translation>
    </message>
    <message>
        <source>ask-ctc</source>
        <translation>CTC요청</translation>
    </message>
    <message>
        <source>ask-automatic</source>
        <translation>자동요청</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>비상CTC</translation>
    </message>
</context>
<context>
    <name>FireText</name>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Panel information</source>
        <translation>중계반 정보</translation>
    </message>
    <message>
        <source>Transponder information</source>
        <translation>중계기 정보</translation>
    </message>
    <message>
        <source>Inhibit inputs</source>
        <translation>입력정지</translation>
    </message>
    <message>
        <source>Inhibit outputs</source>
        <translation>출력정지</translation>
    </message>
    <message>
        <source>Operation test</source>
        <translation>동작시험</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>출력시험</translation>
    </message>
    <message>
        <source>Stop all</source>
        <translation>전체 정지</translation>
    </message>
    <message>
        <source>Start all</source>
        <translation>전체 시작</translation>
    </message>
    <message>
        <source>Accumulation time</source>
        <translation>축적시간</translation>
    </message>
    <message>
        <source>Set outputs</source>
        <translation>출력 제어</translation>
    </message>
    <message>
        <source>Status poll</source>
        <translation>상태 요청</translation>
    </message>
    <message>
        <source>Transponder state</source>
        <translation>중계기 상태</translation>
    </message>
    <message>
        <source>Fire report</source>
        <translation>화재 보고</translation>
    </message>
    <message>
        <source>Open-circuit report</source>
        <translation>단선 보고</translation>
    </message>
    <message>
        <source>Communication report</source>
        <translation>통신 보고</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>응답 신호</translation>
    </message>
    <message>
        <source>Unknown opcode %1</source>
        <translation>알 수 없는 명령 코드 %1</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>무응답</translation>
    </message>
    <message>
        <source>answering again</source>
        <translation>응답 재개</translation>
    </message>
    <message>
        <source>restored</source>
        <translation>복구됨</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Last report received</source>
        <translation>마지막으로 받은 보고</translation>
    </message>
    <message>
        <source>refresh</source>
        <translation>전체 재보고</translation>
    </message>
    <message>
        <source>after report %1</source>
        <translation>보고 %1 이후</translation>
    </message>
    <message>
        <source>Transponders</source>
        <translation>중계기</translation>
    </message>
    <message>
        <source>%1 transponders</source>
        <translation>중계기 %1대</translation>
    </message>
    <message>
        <source>Transponder</source>
        <translation>중계기</translation>
    </message>
    <message>
        <source>transponder %1</source>
        <translation>중계기 %1</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>회로</translation>
    </message>
    <message>
        <source>channels: %1</source>
        <translation>회로: %1</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Report number</source>
        <translation>보고 번호</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>외 %1건</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>Inputs in alarm</source>
        <translation>동작한 입력</translation>
    </message>
    <message>
        <source>Open circuits</source>
        <translation>단선</translation>
    </message>
    <message>
        <source>Outputs on</source>
        <translation>기동 중인 출력</translation>
    </message>
    <message>
        <source>Inhibited</source>
        <translation>정지됨</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>무응답</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>체크섬</translation>
    </message>
    <message>
        <source>%1, correct</source>
        <translation>%1, 정상</translation>
    </message>
    <message>
        <source>%1, should be %2</source>
        <translation>%1, 올바른 값은 %2</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>중계반</translation>
    </message>
    <message>
        <source>Transponder %1</source>
        <translation>중계기 %1</translation>
    </message>
    <message>
        <source>Panel %1</source>
        <translation>중계반 %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Opcode</source>
        <translation>명령 코드</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>기능</translation>
    </message>
    <message>
        <source>the address or the data is not valid</source>
        <translation>주소 또는 데이터가 올바르지 않음</translation>
    </message>
    <message>
        <source>Fire: %1</source>
        <translation>화재: %1</translation>
    </message>
    <message>
        <source>Equipment signal: %1</source>
        <translation>설비 신호: %1</translation>
    </message>
    <message>
        <source>Walk test passed: %1</source>
        <translation>순회시험 통과: %1</translation>
    </message>
    <message>
        <source>Open circuit: %1</source>
        <translation>단선: %1</translation>
    </message>
    <message>
        <source>Output circuit open: %1</source>
        <translation>출력 회로 단선: %1</translation>
    </message>
    <message>
        <source>No reply: %1</source>
        <translation>무응답: %1</translation>
    </message>
    <message>
        <source>Inhibited: %1</source>
        <translation>정지됨: %1</translation>
    </message>
    <message>
        <source>Inhibit lifted: %1</source>
        <translation>정지 해제: %1</translation>
    </message>
    <message>
        <source>Output on: %1</source>
        <translation>출력 기동: %1</translation>
    </message>
    <message>
        <source>Output off: %1</source>
        <translation>출력 복구: %1</translation>
    </message>
    <message>
        <source>Output did not operate: %1</source>
        <translation>출력이 동작하지 않음: %1</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>복구</translation>
    </message>
    <message>
        <source>The walk test has ended: %1. Points passed: %2.</source>
        <translation>순회시험이 끝났습니다: %1. 통과한 포인트: %2.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Tripped in test</source>
        <translation>시험 중 동작</translation>
    </message>
    <message>
        <source>On</source>
        <translation>켜짐</translation>
    </message>
    <message>
        <source>Open circuit</source>
        <translation>단선</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>동작</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>화재</translation>
    </message>
    <message>
        <source>Answering</source>
        <translation>응답 중</translation>
    </message>
    <message>
        <source>No transponder answers. Check the loop&apos;s wiring, power and line settings.</source>
        <translation>응답하는 중계기가 없습니다. 계통의 배선, 전원, 회선 설정을 확인하십시오.</translation>
    </message>
    <message>
        <source>No loop panel answers. Check the cable, power and line settings.</source>
        <translation>응답하는 중계반이 없습니다. 케이블, 전원, 회선 설정을 확인하십시오.</translation>
    </message>
    <message>
        <source>Transponders stopped: panel %1 detects no fire</source>
        <translation>중계기 정지: 중계반 %1에서 화재를 감지하지 않음</translation>
    </message>
    <message>
        <source>%1 of %2 transponders answer</source>
        <translation>중계기 %2대 중 %1대 응답</translation>
    </message>
    <message>
        <source>%1 of %2 panels, %3 transponders</source>
        <translation>중계반 %2대 중 %1대, 중계기 %3대</translation>
    </message>
    <message>
        <source>Fire transponder loop</source>
        <translation>화재 중계기 계통</translation>
    </message>
    <message>
        <source>Fire receiver</source>
        <translation>화재 수신기</translation>
    </message>
    <message>
        <source>One fire</source>
        <translation>화재 1건</translation>
    </message>
    <message>
        <source>Each fault in turn</source>
        <translation>고장을 차례로 발생</translation>
    </message>
    <message>
        <source>Fire on every input</source>
        <translation>모든 입력에 화재</translation>
    </message>
    <message>
        <source>Point list</source>
        <translation>포인트 목록</translation>
    </message>
    <message>
        <source>A table with the columns panel, transponder, channel, type, name, floor and zone.</source>
        <translation>중계반, 중계기, 회로, 종류, 이름, 층, 구역 열이 있는 표입니다.</translation>
    </message>
    <message>
        <source>Panel of this loop</source>
        <translation>이 계통의 중계반</translation>
    </message>
    <message>
        <source>Chooses the rows of the point list that apply.</source>
        <translation>포인트 목록에서 적용할 행을 고릅니다.</translation>
    </message>
    <message>
        <source>Addresses from 1 to this are expected. 0 takes them from the point list, or else searches the loop.</source>
        <translation>1번부터 이 번호까지의 주소를 감시합니다. 0이면 포인트 목록을 따르고, 목록이 없으면 계통을 검색합니다.</translation>
    </message>
    <message>
        <source>Loop panels</source>
        <translation>중계반 수</translation>
    </message>
    <message>
        <source>Panels from 1 to this are supervised.</source>
        <translation>1번부터 이 번호까지의 중계반을 감시합니다.</translation>
    </message>
    <message>
        <source>Transponders per panel</source>
        <translation>중계반당 중계기 수</translation>
    </message>
    <message>
        <source>0 takes them from the point list, or else 127.</source>
        <translation>0이면 포인트 목록을 따르고, 목록이 없으면 127대입니다.</translation>
    </message>
    <message>
        <source>Cause and effect</source>
        <translation>연동표</translation>
    </message>
    <message>
        <source>A table of rules with the columns when, zone, outputs, output zone and name. Without it no output is driven.</source>
        <translation>조건, 구역, 출력, 출력 구역, 이름 열이 있는 규칙 표입니다. 없으면 어떤 출력도 기동하지 않습니다.</translation>
    </message>
    <message>
        <source>Floor plans</source>
        <translation>평면도</translation>
    </message>
    <message>
        <source>A plan that is named after its floor, such as 3F.svg or B1.png, is shown for that floor.</source>
        <translation>3F.svg나 B1.png처럼 층 이름을 붙인 평면도는 그 층에 표시됩니다.</translation>
    </message>
    <message>
        <source>Places on the plans</source>
        <translation>평면도 위 배치</translation>
    </message>
    <message>
        <source>Written when you place points on a floor plan.</source>
        <translation>평면도에 포인트를 배치하면 기록됩니다.</translation>
    </message>
    <message>
        <source>Start with auto-reset on</source>
        <translation>자동복구를 켜고 시작</translation>
    </message>
    <message>
        <source>A fire then clears with its input and does not wait for a reset.</source>
        <translation>입력이 복구되면 복구 조작 없이 화재가 해제됩니다.</translation>
    </message>
    <message>
        <source>Walk test time limit</source>
        <translation>순회시험 제한 시간</translation>
    </message>
    <message>
        <source>min</source>
        <translation>분</translation>
    </message>
    <message>
        <source>A walk test ends by itself when no further point is ticked off for this long.</source>
        <translation>이 시간 동안 새로 통과한 포인트가 없으면 순회시험이 저절로 끝납니다.</translation>
    </message>
    <message>
        <source>Reply timeout</source>
        <translation>응답 제한 시간</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>재시도 횟수</translation>
    </message>
    <message>
        <source>When these go unanswered too, it is a communication fault.</source>
        <translation>재시도에도 응답이 없으면 통신고장입니다.</translation>
    </message>
    <message>
        <source>Poll period</source>
        <translation>폴링 주기</translation>
    </message>
    <message>
        <source>The shortest time from one round of polls to the next while nothing happens.</source>
        <translation>변화가 없을 때 폴링 한 바퀴에서 다음 바퀴까지의 최소 시간입니다.</translation>
    </message>
    <message>
        <source>Silence timeout</source>
        <translation>무응답 제한 시간</translation>
    </message>
    <message>
        <source>A line without a reply for this long raises an alarm.</source>
        <translation>이 시간 동안 회선에 응답이 없으면 경보를 냅니다.</translation>
    </message>
    <message>
        <source>mask-bits must list each of the bits 0 to 7 once, not &quot;%1&quot;.</source>
        <translation>mask-bits에는 비트 0~7을 한 번씩 적어야 합니다. &quot;%1&quot;은(는) 맞지 않습니다.</translation>
    </message>
    <message>
        <source>One byte</source>
        <translation>1바이트</translation>
    </message>
    <message>
        <source>Two bytes, high first</source>
        <translation>2바이트, 상위 먼저</translation>
    </message>
    <message>
        <source>Two bytes, low first</source>
        <translation>2바이트, 하위 먼저</translation>
    </message>
    <message>
        <source>Bits of a channel mask</source>
        <translation>회로 마스크의 비트</translation>
    </message>
    <message>
        <source>The bits of channels 1 to 4, then those of outputs 1 to 4 where a byte holds both.</source>
        <translation>회로 1~4의 비트, 이어서 한 바이트에 입출력이 함께 있을 때 출력 1~4의 비트입니다.</translation>
    </message>
    <message>
        <source>%1, row %2: panel %3 would never be polled. Raise the setting &quot;panels&quot;, or remove the row.</source>
        <translation>%1, %2행: 중계반 %3은(는) 폴링되지 않습니다. &quot;panels&quot; 설정을 늘리거나 그 행을 지우십시오.</translation>
    </message>
    <message>
        <source>Transponders that answer: %1</source>
        <translation>응답하는 중계기: %1</translation>
    </message>
    <message>
        <source>Auto-reset</source>
        <translation>자동복구</translation>
    </message>
    <message>
        <source>Silence zone bells</source>
        <translation>지구경종 정지</translation>
    </message>
    <message>
        <source>Block a group of outputs</source>
        <translation>출력 그룹 연동정지</translation>
    </message>
    <message>
        <source>Walk test</source>
        <translation>순회시험</translation>
    </message>
    <message>
        <source>Inhibit a point</source>
        <translation>포인트 정지</translation>
    </message>
    <message>
        <source>Operation test or output test</source>
        <translation>동작시험 또는 출력시험</translation>
    </message>
    <message>
        <source>Stop all transponders</source>
        <translation>중계기 전체 정지</translation>
    </message>
    <message>
        <source>Start all transponders</source>
        <translation>중계기 전체 시작</translation>
    </message>
    <message>
        <source>Search the loop</source>
        <translation>계통 검색</translation>
    </message>
    <message>
        <source>Silent transponder</source>
        <translation>중계기 무응답</translation>
    </message>
    <message>
        <source>Dead panel</source>
        <translation>중계반 무응답</translation>
    </message>
    <message>
        <source>Line noise</source>
        <translation>회선 잡음</translation>
    </message>
    <message>
        <source>Noise on the loops</source>
        <translation>계통 잡음</translation>
    </message>
    <message>
        <source>Remove all faults</source>
        <translation>모든 고장 제거</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>input or output, then panel, transponder and channel</source>
        <translation>input 또는 output, 이어서 중계반, 중계기, 회로</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>input, then panel, transponder and channel</source>
        <translation>input, 이어서 중계반, 중계기, 회로</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>범위</translation>
    </message>
    <message>
        <source>Damaged frames</source>
        <translation>손상 프레임</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is nothing to test. Use all, panel/N, or floor/NAME or zone/NAME of the point list.</source>
        <translation>&quot;%1&quot;은(는) 시험할 수 있는 범위가 아닙니다. all, panel/N 또는 포인트 목록의 floor/이름, zone/이름을 쓰십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address like %2. Panels are 1-8, transponders 1-254 and channels 1-4.</source>
        <translation>&quot;%1&quot;은(는) %2 형식의 주소가 아닙니다. 중계반은 1~8, 중계기는 1~254, 회로는 1~4입니다.</translation>
    </message>
    <message>
        <source>This link has no panel %1.</source>
        <translation>이 링크에는 중계반 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>The simulator has no %1. That panel has these transponders: %2.</source>
        <translation>시뮬레이터에 %1이(가) 없습니다. 그 중계반의 중계기: %2.</translation>
    </message>
    <message>
        <source>Inhibit %1</source>
        <translation>정지: %1</translation>
    </message>
    <message>
        <source>Lift the inhibit of %1</source>
        <translation>정지 해제: %1</translation>
    </message>
    <message>
        <source>A fire at this point will not be reported until the inhibit is lifted.</source>
        <translation>정지를 해제할 때까지 이 포인트의 화재는 보고되지 않습니다.</translation>
    </message>
    <message>
        <source>This output will not operate in a fire until the inhibit is lifted.</source>
        <translation>정지를 해제할 때까지 이 출력은 화재 시에도 동작하지 않습니다.</translation>
    </message>
    <message>
        <source>Start the operation test of %1</source>
        <translation>동작시험 시작: %1</translation>
    </message>
    <message>
        <source>End the operation test of %1</source>
        <translation>동작시험 종료: %1</translation>
    </message>
    <message>
        <source>The input reports a real alarm. Linked outputs operate unless they are blocked or a walk test covers it.</source>
        <translation>입력이 실제 경보를 보고합니다. 연동정지나 순회시험 중이 아니면 연동된 출력이 동작합니다.</translation>
    </message>
    <message>
        <source>Start the output test of %1</source>
        <translation>출력시험 시작: %1</translation>
    </message>
    <message>
        <source>End the output test of %1</source>
        <translation>출력시험 종료: %1</translation>
    </message>
    <message>
        <source>The equipment on this output really operates.</source>
        <translation>이 출력에 연결된 설비가 실제로 동작합니다.</translation>
    </message>
    <message>
        <source>All inputs</source>
        <translation>모든 입력</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>구역 %1</translation>
    </message>
    <message>
        <source>Write this command like: %1</source>
        <translation>이 명령은 다음과 같이 적으십시오: %1</translation>
    </message>
    <message>
        <source>Outputs are inhibited by the loop panel. A loop has no such command.</source>
        <translation>출력정지는 중계반이 처리합니다. 중계기 계통에는 그런 명령이 없습니다.</translation>
    </message>
    <message>
        <source>Block outputs: %1</source>
        <translation>연동정지: %1</translation>
    </message>
    <message>
        <source>Unblock outputs: %1</source>
        <translation>연동정지 해제: %1</translation>
    </message>
    <message>
        <source>These outputs go off, and no rule drives them until they are unblocked.</source>
        <translation>이 출력들이 꺼지며, 연동정지를 해제할 때까지 어떤 규칙으로도 기동하지 않습니다.</translation>
    </message>
    <message>
        <source>If a fire stands, these outputs operate at once.</source>
        <translation>화재가 남아 있으면 이 출력들이 즉시 동작합니다.</translation>
    </message>
    <message>
        <source>Start a walk test: %1</source>
        <translation>순회시험 시작: %1</translation>
    </message>
    <message>
        <source>End the walk test</source>
        <translation>순회시험 종료</translation>
    </message>
    <message>
        <source>Until the test ends, these inputs raise no fire alarm here and drive no outputs.</source>
        <translation>시험이 끝날 때까지 이 입력들은 여기서 화재 경보를 내지 않고 출력도 기동하지 않습니다.</translation>
    </message>
    <message>
        <source>An input that is still tripped becomes a fire.</source>
        <translation>아직 동작 중인 입력은 화재가 됩니다.</translation>
    </message>
    <message>
        <source>No fire is detected and no output operates until all are started again.</source>
        <translation>전체 시작을 할 때까지 화재를 감지하지 않으며 출력도 동작하지 않습니다.</translation>
    </message>
    <message>
        <source>Detectors report a fire only after it has lasted this long.</source>
        <translation>감지기는 이 시간 동안 계속된 화재만 보고합니다.</translation>
    </message>
    <message>
        <source>Basement %1</source>
        <translation>지하 %1층</translation>
    </message>
    <message>
        <source>Floor %1</source>
        <translation>%1층</translation>
    </message>
    <message>
        <source>Panel %1, transponder %2, input %3</source>
        <translation>중계반 %1, 중계기 %2, 입력 %3</translation>
    </message>
    <message>
        <source>Panel %1, transponder %2, output %3</source>
        <translation>중계반 %1, 중계기 %2, 출력 %3</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>구역 %1</translation>
    </message>
    <message>
        <source>Panel %1, transponder %2</source>
        <translation>중계반 %1, 중계기 %2</translation>
    </message>
    <message>
        <source>Smoke detector</source>
        <translation>연기감지기</translation>
    </message>
    <message>
        <source>Heat detector</source>
        <translation>열감지기</translation>
    </message>
    <message>
        <source>Flame detector</source>
        <translation>불꽃감지기</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>감지기</translation>
    </message>
    <message>
        <source>Call point</source>
        <translation>발신기</translation>
    </message>
    <message>
        <source>Water flow</source>
        <translation>유수검지</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>동작확인</translation>
    </message>
    <message>
        <source>Tamper switch</source>
        <translation>탬퍼스위치</translation>
    </message>
    <message>
        <source>Bell</source>
        <translation>경종</translation>
    </message>
    <message>
        <source>Siren</source>
        <translation>사이렌</translation>
    </message>
    <message>
        <source>Strobe</source>
        <translation>시각경보기</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>비상방송</translation>
    </message>
    <message>
        <source>Fire shutter</source>
        <translation>방화셔터</translation>
    </message>
    <message>
        <source>Fire door</source>
        <translation>방화문</translation>
    </message>
    <message>
        <source>Smoke control</source>
        <translation>제연</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>펌프</translation>
    </message>
    <message>
        <source>Suppression release</source>
        <translation>소화설비 기동</translation>
    </message>
    <message>
        <source>Exit light</source>
        <translation>유도등</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>릴레이</translation>
    </message>
    <message>
        <source>Bells, sirens and strobes</source>
        <translation>경종, 사이렌, 시각경보기</translation>
    </message>
    <message>
        <source>Shutters and doors</source>
        <translation>방화셔터와 방화문</translation>
    </message>
    <message>
        <source>Pumps</source>
        <translation>펌프</translation>
    </message>
    <message>
        <source>Exit lights and relays</source>
        <translation>유도등과 릴레이</translation>
    </message>
    <message>
        <source>Too many commands are waiting. Try again in a moment.</source>
        <translation>대기 중인 명령이 너무 많습니다. 잠시 후 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>No transponder has been found.</source>
        <translation>찾은 중계기가 없습니다.</translation>
    </message>
    <message>
        <source>No reply from transponder %1.</source>
        <translation>중계기 %1의 응답이 없습니다.</translation>
    </message>
    <message>
        <source>No reply from panel %1.</source>
        <translation>중계반 %1의 응답이 없습니다.</translation>
    </message>
    <message>
        <source>The others have accepted it.</source>
        <translation>나머지는 접수했습니다.</translation>
    </message>
    <message>
        <source>Replaced by a later command.</source>
        <translation>나중 명령으로 대체되었습니다.</translation>
    </message>
    <message>
        <source>It was accepted, but the transponder does not show it.</source>
        <translation>접수되었으나 중계기에 반영되지 않았습니다.</translation>
    </message>
    <message>
        <source>No reply: loop panel %1</source>
        <translation>무응답: 중계반 %1</translation>
    </message>
    <message>
        <source>the point list has no zone &quot;%1&quot;.</source>
        <translation>포인트 목록에 구역 &quot;%1&quot;이(가) 없습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; matches no output of the point list in the zones of this rule. Write a type such as bell, or a name such as output/1/7/2.</source>
        <translation>이 규칙의 구역에는 &quot;%1&quot;에 해당하는 출력이 포인트 목록에 없습니다. 경종 같은 종류나 output/1/7/2 같은 이름을 적으십시오.</translation>
    </message>
    <message>
        <source>zone &quot;%1&quot; has too few fire inputs, so the rule could never act.</source>
        <translation>구역 &quot;%1&quot;의 화재 입력이 부족하여 이 규칙은 동작할 수 없습니다.</translation>
    </message>
    <message>
        <source>only zone and cross-zone rules take a zone. Leave the cell empty.</source>
        <translation>구역은 구역 규칙과 교차회로 규칙에만 씁니다. 셀을 비워 두십시오.</translation>
    </message>
    <message>
        <source>no output is named.</source>
        <translation>출력이 지정되지 않았습니다.</translation>
    </message>
    <message>
        <source>Any fire</source>
        <translation>모든 화재</translation>
    </message>
    <message>
        <source>Fire in the same zone</source>
        <translation>같은 구역의 화재</translation>
    </message>
    <message>
        <source>Fire in %1</source>
        <translation>%1 화재</translation>
    </message>
    <message>
        <source>Cross zone: %1</source>
        <translation>교차회로: %1</translation>
    </message>
    <message>
        <source>Two fires in the same zone</source>
        <translation>같은 구역의 화재 2건</translation>
    </message>
    <message>
        <source>Two fires in %1</source>
        <translation>%1 화재 2건</translation>
    </message>
    <message>
        <source>Fire on the same floor</source>
        <translation>같은 층의 화재</translation>
    </message>
    <message>
        <source>Staged: fire floor and 4 above</source>
        <translation>우선경보: 발화층과 직상 4개 층</translation>
    </message>
    <message>
        <source>Staged: fire floor and 1 above</source>
        <translation>우선경보: 발화층과 직상층</translation>
    </message>
    <message>
        <source>%1 was written for a newer Fieldwatch. Update the program.</source>
        <translation>%1은(는) 더 새로운 Fieldwatch용으로 작성되었습니다. 프로그램을 업데이트하십시오.</translation>
    </message>
    <message>
        <source>inputs in alarm: %1</source>
        <translation>동작한 입력: %1</translation>
    </message>
    <message>
        <source>open inputs: %1</source>
        <translation>단선된 입력: %1</translation>
    </message>
    <message>
        <source>open outputs: %1</source>
        <translation>단선된 출력: %1</translation>
    </message>
    <message>
        <source>outputs on: %1</source>
        <translation>기동 중인 출력: %1</translation>
    </message>
    <message>
        <source>inhibited inputs: %1</source>
        <translation>정지된 입력: %1</translation>
    </message>
    <message>
        <source>inhibited outputs: %1</source>
        <translation>정지된 출력: %1</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>호스트</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>층</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>구역</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>조건</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>연동 출력</translation>
    </message>
    <message>
        <source>How long to wait for a reply before asking again.</source>
        <translation>다시 요청하기 전에 응답을 기다리는 시간입니다.</translation>
    </message>
    <message>
        <source>It must match the transponders, or every frame is rejected.</source>
        <translation>중계기와 같아야 합니다. 다르면 모든 프레임이 거부됩니다.</translation>
    </message>
    <message>
        <source>%1 is not a layout of format 1. It may come from a newer Fieldwatch.</source>
        <translation>%1은(는) 형식 1의 배치 파일이 아닙니다. 더 새로운 Fieldwatch에서 만든 것일 수 있습니다.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be a point with two numbers from 0 to 1.</source>
        <translation>%1: &quot;%2&quot;은(는) 0부터 1까지의 숫자 두 개를 가진 포인트여야 합니다.</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; is not known. Use when, zone, outputs, output zone, name and remarks.</source>
        <translation>%1: &quot;%2&quot; 열을 알 수 없습니다. 조건, 구역, 출력, 출력 구역, 이름, 비고를 쓰십시오.</translation>
    </message>
</context>
<context>
    <name>LinkStore</name>
    <message>
        <source>It is not a time.</source>
        <translation>시각 형식이 아닙니다.</translation>
    </message>
    <message>
        <source>Another Fieldwatch already runs a link named &quot;%1&quot; with the data folder %2. Close that one, give this link another name, or choose another folder with --data.</source>
        <translation>다른 Fieldwatch가 데이터 폴더 %2에서 이미 &quot;%1&quot; 링크를 실행하고 있습니다. 그 프로그램을 닫거나, 이 링크의 이름을 바꾸거나, --data로 다른 폴더를 지정하십시오.</translation>
    </message>
    <message>
        <source>Blocks, keys and tests from before the restart are not in force. Set them again. %1 cannot be read: %2</source>
        <translation>재시작 전의 연동정지, 스위치, 시험 상태가 적용되지 않았습니다. 다시 설정하십시오. %1 파일을 읽을 수 없습니다: %2</translation>
    </message>
    <message>
        <source>It is from a newer Fieldwatch.</source>
        <translation>더 새로운 Fieldwatch에서 만든 파일입니다.</translation>
    </message>
    <message>
        <source>A restart would undo the latest change to blocks, keys and tests. %1</source>
        <translation>재시작하면 연동정지, 스위치, 시험 상태의 최근 변경이 사라집니다. %1</translation>
    </message>
</context>
<context>
    <name>LonText</name>
    <message>
        <source>Set %1 of %2 to %3</source>
        <translation>%2의 %1을(를) %3(으)로 설정</translation>
    </message>
    <message>
        <source>%1: max receive time is %2, not 4 × the device&apos;s own heartbeat of %3. No sender is known.</source>
        <translation>%1: 최대 수신 시간이 %2(으)로, 이 장치의 하트비트 %3의 4배가 아닙니다. 송신 측은 알 수 없습니다.</translation>
    </message>
    <message>
        <source>%1: max receive time is %2, but %3 has no heartbeat, so a steady value will time out.</source>
        <translation>%1: 최대 수신 시간이 %2이지만 %3에 하트비트가 없어, 값이 변하지 않으면 시간이 초과됩니다.</translation>
    </message>
    <message>
        <source>%1: max receive time is %2, not 4 × the heartbeat of %3 (%4).</source>
        <translation>%1: 최대 수신 시간이 %2(으)로, %3 하트비트(%4)의 4배가 아닙니다.</translation>
    </message>
    <message>
        <source>%1: the throttle of %2 is longer than the heartbeat of %3, and holds it back.</source>
        <translation>%1: 스로틀 %2이(가) 하트비트 %3보다 길어 하트비트를 지연시킵니다.</translation>
    </message>
    <message>
        <source>%1 is acknowledged by a group of %2, which takes %2 frames or more per update. %3 repeats take %4, and reach everybody %5 % of the time at 10 % loss.</source>
        <translation>%1은(는) %2개 노드 그룹의 확인 응답을 받으므로 갱신마다 프레임이 %2개 이상 필요합니다. %3회 반복은 %4개면 되고, 손실률 10 %에서 %5 % 확률로 모두에게 도달합니다.</translation>
    </message>
    <message>
        <source>Use the repeated service with %1 repeats</source>
        <translation>%1회 반복 서비스 사용</translation>
    </message>
    <message>
        <source>Chance that a repeated LonTalk message reaches a whole group</source>
        <translation>반복 전송한 LonTalk 메시지가 그룹 전체에 도달할 확률</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>노드 수</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>반복 횟수</translation>
    </message>
    <message>
        <source>Chance of losing one copy, 0 to 1</source>
        <translation>1회 전송의 손실 확률(0~1)</translation>
    </message>
    <message>
        <source>Scan time and lost events of a Neuron program</source>
        <translation>뉴런 프로그램의 스캔 시간과 이벤트 유실</translation>
    </message>
    <message>
        <source>Priority tasks</source>
        <translation>우선순위 태스크</translation>
    </message>
    <message>
        <source>Normal tasks</source>
        <translation>일반 태스크</translation>
    </message>
    <message>
        <source>Time to test an event</source>
        <translation>이벤트 검사 시간</translation>
    </message>
    <message>
        <source>Time to run a task</source>
        <translation>태스크 실행 시간</translation>
    </message>
    <message>
        <source>Events per task</source>
        <translation>태스크당 이벤트</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no device. Give subnet/node such as 1/42, a Neuron ID of 12 hex digits, several with commas, or &quot;all&quot;.</source>
        <translation>&quot;%1&quot;은(는) 장치가 아닙니다. 1/42 같은 서브넷/노드, 16진수 12자리 뉴런 ID, 쉼표로 구분한 여러 개, 또는 &quot;all&quot;을 입력하십시오.</translation>
    </message>
    <message>
        <source>Write it as: %1</source>
        <translation>다음과 같이 입력하십시오: %1</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>외 %1건</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Subnet/node or Neuron ID, several with commas, or &quot;all&quot;.</source>
        <translation>서브넷/노드 또는 뉴런 ID, 쉼표로 구분한 여러 개, 또는 &quot;all&quot;.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>heartbeat, receive-timeout, throttle, min-delta, or a key from &quot;properties&quot;.</source>
        <translation>heartbeat, receive-timeout, throttle, min-delta 또는 &quot;properties&quot;에 나오는 키.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Property file, as @FILE</source>
        <translation>속성 파일(@FILE 형식)</translation>
    </message>
    <message>
        <source>Optional: allow direct memory writes</source>
        <translation>선택: 메모리 직접 쓰기 허용</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>서비스</translation>
    </message>
    <message>
        <source>Retries or repeats</source>
        <translation>재시도 또는 반복 횟수</translation>
    </message>
    <message>
        <source>Search for devices</source>
        <translation>장치 검색</translation>
    </message>
    <message>
        <source>Read everything again</source>
        <translation>모두 다시 읽기</translation>
    </message>
    <message>
        <source>Read status and error counters</source>
        <translation>상태와 오류 카운터 읽기</translation>
    </message>
    <message>
        <source>Clear error counters</source>
        <translation>오류 카운터 지우기</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>윙크</translation>
    </message>
    <message>
        <source>Set online</source>
        <translation>온라인으로 전환</translation>
    </message>
    <message>
        <source>Set offline</source>
        <translation>오프라인으로 전환</translation>
    </message>
    <message>
        <source>Read variables</source>
        <translation>변수 읽기</translation>
    </message>
    <message>
        <source>Read bindings</source>
        <translation>바인딩 읽기</translation>
    </message>
    <message>
        <source>Read properties</source>
        <translation>속성 읽기</translation>
    </message>
    <message>
        <source>Show what would change</source>
        <translation>바뀔 내용 보기</translation>
    </message>
    <message>
        <source>Write properties</source>
        <translation>속성 쓰기</translation>
    </message>
    <message>
        <source>Print properties as a file</source>
        <translation>속성을 파일 형식으로 출력</translation>
    </message>
    <message>
        <source>Compare with a property file</source>
        <translation>속성 파일과 비교</translation>
    </message>
    <message>
        <source>Restore properties from a file</source>
        <translation>파일에서 속성 복원</translation>
    </message>
    <message>
        <source>Change a binding&apos;s service</source>
        <translation>바인딩의 서비스 변경</translation>
    </message>
    <message>
        <source>Read all devices and give advice</source>
        <translation>모든 장치를 읽고 권고 사항 표시</translation>
    </message>
    <message>
        <source>Remove from the list</source>
        <translation>목록에서 제거</translation>
    </message>
    <message>
        <source>An offline device stops controlling its equipment.</source>
        <translation>오프라인 장치는 설비 제어를 멈춥니다.</translation>
    </message>
    <message>
        <source>The count also applies to other variables that use the same address entry. A network tool&apos;s database will not know of this change.</source>
        <translation>횟수는 같은 주소 항목을 쓰는 다른 변수에도 적용됩니다. 네트워크 관리 도구의 데이터베이스에는 이 변경이 반영되지 않습니다.</translation>
    </message>
    <message>
        <source>It needs authentication, which Fieldwatch does not do.</source>
        <translation>인증이 필요한 장치입니다. Fieldwatch는 인증을 지원하지 않습니다.</translation>
    </message>
    <message>
        <source>Its property files need file transfer, which Fieldwatch does not do. Only its configuration variables can be edited.</source>
        <translation>속성 파일에 파일 전송이 필요하지만 Fieldwatch는 이를 지원하지 않습니다. 구성 변수만 편집할 수 있습니다.</translation>
    </message>
    <message>
        <source>timeout</source>
        <translation>시간 초과</translation>
    </message>
    <message>
        <source>bad CRC</source>
        <translation>CRC 오류</translation>
    </message>
    <message>
        <source>frame too long</source>
        <translation>프레임이 너무 김</translation>
    </message>
    <message>
        <source>preamble too long</source>
        <translation>프리앰블이 너무 김</translation>
    </message>
    <message>
        <source>preamble too short</source>
        <translation>프리앰블이 너무 짧음</translation>
    </message>
    <message>
        <source>frame too short</source>
        <translation>프레임이 너무 짧음</translation>
    </message>
    <message>
        <source>Channel error: %1</source>
        <translation>채널 오류: %1</translation>
    </message>
    <message>
        <source>Send frame</source>
        <translation>프레임 송신</translation>
    </message>
    <message>
        <source>Received frame</source>
        <translation>프레임 수신</translation>
    </message>
    <message>
        <source>Layer 5 message</source>
        <translation>5계층 메시지</translation>
    </message>
    <message>
        <source>Interface reset</source>
        <translation>인터페이스 리셋</translation>
    </message>
    <message>
        <source>Select layer 5</source>
        <translation>5계층 선택</translation>
    </message>
    <message>
        <source>Select layer 2</source>
        <translation>2계층 선택</translation>
    </message>
    <message>
        <source>Select layer</source>
        <translation>계층 선택</translation>
    </message>
    <message>
        <source>Interface status</source>
        <translation>인터페이스 상태</translation>
    </message>
    <message>
        <source>Interface command %1</source>
        <translation>인터페이스 명령 %1</translation>
    </message>
    <message>
        <source>Link acknowledge</source>
        <translation>링크 확인 응답</translation>
    </message>
    <message>
        <source>Link idle</source>
        <translation>링크 유휴</translation>
    </message>
    <message>
        <source>Link checksum failure</source>
        <translation>링크 체크섬 오류</translation>
    </message>
    <message>
        <source>Link asks to send</source>
        <translation>링크 송신 요청</translation>
    </message>
    <message>
        <source>Link permits sending</source>
        <translation>링크 송신 허가</translation>
    </message>
    <message>
        <source>Link has no buffer</source>
        <translation>링크 버퍼 없음</translation>
    </message>
    <message>
        <source>Link resynchronise</source>
        <translation>링크 재동기</translation>
    </message>
    <message>
        <source>IP-852 data</source>
        <translation>IP-852 데이터</translation>
    </message>
    <message>
        <source>IP-852 device configuration</source>
        <translation>IP-852 장치 구성</translation>
    </message>
    <message>
        <source>IP-852 membership</source>
        <translation>IP-852 채널 구성원</translation>
    </message>
    <message>
        <source>IP-852 send list</source>
        <translation>IP-852 송신 목록</translation>
    </message>
    <message>
        <source>IP-852 routing</source>
        <translation>IP-852 라우팅</translation>
    </message>
    <message>
        <source>IP-852 statistics</source>
        <translation>IP-852 통계</translation>
    </message>
    <message>
        <source>IP-852 acknowledge</source>
        <translation>IP-852 확인 응답</translation>
    </message>
    <message>
        <source>IP-852 packet %1</source>
        <translation>IP-852 패킷 %1</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>전달 형식</translation>
    </message>
    <message>
        <source>Packet type</source>
        <translation>패킷 종류</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>세션</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>시퀀스</translation>
    </message>
    <message>
        <source>Time stamp</source>
        <translation>타임스탬프</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>확인 응답</translation>
    </message>
    <message>
        <source>Interface command</source>
        <translation>인터페이스 명령</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>확인 응답</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>Reminder</source>
        <translation>리마인더</translation>
    </message>
    <message>
        <source>Authentication challenge</source>
        <translation>인증 챌린지</translation>
    </message>
    <message>
        <source>Authentication reply</source>
        <translation>인증 응답</translation>
    </message>
    <message>
        <source>Unknown PDU</source>
        <translation>알 수 없는 PDU</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>Alternate path</source>
        <translation>대체 경로</translation>
    </message>
    <message>
        <source>Delta backlog</source>
        <translation>델타 백로그</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>버전</translation>
    </message>
    <message>
        <source>Address format</source>
        <translation>주소 형식</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>송신지</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>목적지</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>구성원</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>도메인</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>네트워크</translation>
    </message>
    <message>
        <source>PDU</source>
        <translation>PDU</translation>
    </message>
    <message>
        <source>Transaction</source>
        <translation>트랜잭션</translation>
    </message>
    <message>
        <source>Authenticate</source>
        <translation>인증</translation>
    </message>
    <message>
        <source>Members that have answered</source>
        <translation>응답한 구성원</translation>
    </message>
    <message>
        <source>Malformed LonTalk frame</source>
        <translation>잘못된 LonTalk 프레임</translation>
    </message>
    <message>
        <source>Answers frame</source>
        <translation>응답 대상 프레임</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>메시지</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>중복</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>중복</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>wrong, should be %1</source>
        <translation>틀림, 올바른 값은 %1</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>아무것도 쓰지 않았습니다.</translation>
    </message>
    <message>
        <source>Nothing differs, so nothing was written.</source>
        <translation>다른 값이 없어 아무것도 쓰지 않았습니다.</translation>
    </message>
    <message>
        <source>To go ahead, add %1 to the command.</source>
        <translation>계속하려면 명령에 %1을(를) 추가하십시오.</translation>
    </message>
    <message>
        <source>It is not in the list of devices.</source>
        <translation>장치 목록에 없습니다.</translation>
    </message>
    <message>
        <source>%1 has meanwhile become %2. Check it and try again.</source>
        <translation>그사이 %1이(가) %2(으)로 바뀌었습니다. 확인한 뒤 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>%1 was passed over: %2</source>
        <translation>%1 건너뜀: %2</translation>
    </message>
    <message>
        <source>%1 is specific to one device, so it cannot be set on several at once.</source>
        <translation>%1은(는) 장치 고유 속성이므로 여러 장치에 한꺼번에 설정할 수 없습니다.</translation>
    </message>
    <message>
        <source>No device runs program %1.</source>
        <translation>프로그램 %1을(를) 실행하는 장치가 없습니다.</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 실패</translation>
    </message>
    <message>
        <source>To put the old values back: %1</source>
        <translation>이전 값으로 되돌리려면: %1</translation>
    </message>
    <message>
        <source>No device answers in domain &quot;%1&quot;. Check the link&apos;s domain, or press a service pin.</source>
        <translation>도메인 &quot;%1&quot;에서 응답하는 장치가 없습니다. 링크의 도메인을 확인하거나 서비스 핀을 누르십시오.</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 변수가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is no bound output.</source>
        <translation>%1은(는) 바인딩된 출력이 아닙니다.</translation>
    </message>
    <message>
        <source>%1 is authenticated, which needs the acknowledged service.</source>
        <translation>%1은(는) 인증을 사용하므로 확인 응답 서비스가 필요합니다.</translation>
    </message>
    <message>
        <source>A broadcast or a group of open size cannot be acknowledged.</source>
        <translation>브로드캐스트나 크기가 정해지지 않은 그룹에는 확인 응답 서비스를 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>The write was acknowledged, but reading back gives %1.</source>
        <translation>쓰기는 확인되었으나 다시 읽은 값은 %1입니다.</translation>
    </message>
    <message>
        <source>Entry %1 of the property template cannot be read: &quot;%2&quot;.</source>
        <translation>속성 템플릿의 %1번째 항목을 읽을 수 없습니다: &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The property template describes more bytes than the value file has.</source>
        <translation>속성 템플릿이 값 파일보다 많은 바이트를 기술합니다.</translation>
    </message>
    <message>
        <source>There is no property &quot;%1&quot;. The command &quot;properties&quot; lists them.</source>
        <translation>&quot;%1&quot; 속성이 없습니다. &quot;properties&quot; 명령으로 목록을 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could mean several properties. Use %2@all or one of: %3.</source>
        <translation>&quot;%1&quot;에 해당하는 속성이 여러 개입니다. %2@all 또는 다음 중 하나를 쓰십시오: %3.</translation>
    </message>
    <message>
        <source>whole device</source>
        <translation>장치 전체</translation>
    </message>
    <message>
        <source>block %1</source>
        <translation>블록 %1</translation>
    </message>
    <message>
        <source>It acknowledged, but its state is still &quot;%1&quot;.</source>
        <translation>확인 응답은 받았으나 상태가 여전히 &quot;%1&quot;입니다.</translation>
    </message>
    <message>
        <source>It refused the request &quot;%1&quot;.</source>
        <translation>장치가 &quot;%1&quot; 요청을 거부했습니다.</translation>
    </message>
    <message>
        <source>Nothing to advise.</source>
        <translation>권고 사항이 없습니다.</translation>
    </message>
    <message>
        <source>Network interface</source>
        <translation>네트워크 인터페이스</translation>
    </message>
    <message>
        <source>U50 link (U10 rev C, U60 FT)</source>
        <translation>U50 링크(U10 rev C, U60 FT)</translation>
    </message>
    <message>
        <source>U61 link (U10 rev A/B, U20, U70)</source>
        <translation>U61 링크(U10 rev A/B, U20, U70)</translation>
    </message>
    <message>
        <source>0, 1, 3 or 6 bytes in hex. Devices answer a search only in their own domain.</source>
        <translation>16진수 0, 1, 3 또는 6바이트. 장치는 자기 도메인의 검색에만 응답합니다.</translation>
    </message>
    <message>
        <source>Own address</source>
        <translation>자기 주소</translation>
    </message>
    <message>
        <source>Subnet/node. No device may have it.</source>
        <translation>서브넷/노드. 다른 장치와 겹치면 안 됩니다.</translation>
    </message>
    <message>
        <source>XIF files</source>
        <translation>XIF 파일</translation>
    </message>
    <message>
        <source>Matched to devices by program ID. Other devices are asked to describe themselves.</source>
        <translation>프로그램 ID로 장치와 대응시킵니다. 나머지 장치에서는 자기 식별 정보를 읽습니다.</translation>
    </message>
    <message>
        <source>Find and read devices unasked</source>
        <translation>장치 자동 검색 및 읽기</translation>
    </message>
    <message>
        <source>When off, nothing goes onto the channel without a command.</source>
        <translation>끄면 명령 없이는 채널에 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Pause between polls</source>
        <translation>폴링 간격</translation>
    </message>
    <message>
        <source>0 turns polling off.</source>
        <translation>0이면 폴링하지 않습니다.</translation>
    </message>
    <message>
        <source>Reply timeout</source>
        <translation>응답 제한 시간</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>재시도 횟수</translation>
    </message>
    <message>
        <source>Bytes per memory read</source>
        <translation>메모리 1회 읽기 바이트 수</translation>
    </message>
    <message>
        <source>16 suits the smallest usual buffers.</source>
        <translation>16은 흔히 쓰이는 가장 작은 버퍼에 맞습니다.</translation>
    </message>
    <message>
        <source>Missed heartbeats before an alarm</source>
        <translation>경보까지의 하트비트 누락 횟수</translation>
    </message>
    <message>
        <source>Silence before an alarm</source>
        <translation>경보까지의 무신호 시간</translation>
    </message>
    <message>
        <source>0 allows a channel to be quiet for any time.</source>
        <translation>0이면 채널이 계속 조용해도 경보하지 않습니다.</translation>
    </message>
    <message>
        <source>CRC in captures and logs</source>
        <translation>캡처와 로그의 CRC</translation>
    </message>
    <message>
        <source>Detect in each frame</source>
        <translation>프레임마다 감지</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>있음</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Devices to simulate</source>
        <translation>시뮬레이션할 장치</translation>
    </message>
    <message>
        <source>One device per XIF file. Without any, a small building is simulated.</source>
        <translation>XIF 파일마다 장치 하나. 없으면 작은 건물을 시뮬레이션합니다.</translation>
    </message>
    <message>
        <source>Lost frames</source>
        <translation>프레임 손실률</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>난수 시드</translation>
    </message>
    <message>
        <source>domain must be 0, 1, 3 or 6 bytes in hex, not &quot;%1&quot;.</source>
        <translation>domain은 16진수 0, 1, 3 또는 6바이트여야 합니다(&quot;%1&quot; 불가).</translation>
    </message>
    <message>
        <source>address must be subnet/node, from 1/1 to 255/127, not &quot;%1&quot;.</source>
        <translation>address는 1/1~255/127의 서브넷/노드여야 합니다(&quot;%1&quot; 불가).</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>최대 %1자</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>값 %1개</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1바이트</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 ~ %2</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>file</source>
        <translation>파일</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Last reset</source>
        <translation>마지막 리셋</translation>
    </message>
    <message>
        <source>Last error</source>
        <translation>마지막 오류</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>펌웨어</translation>
    </message>
    <message>
        <source>retries or repeats: %1</source>
        <translation>재시도 또는 반복: %1</translation>
    </message>
    <message>
        <source>Service pin pressed on %1</source>
        <translation>%1의 서비스 핀 눌림</translation>
    </message>
    <message>
        <source>LonWorks</source>
        <translation>LonWorks</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>확인 응답</translation>
    </message>
    <message>
        <source>repeated</source>
        <translation>반복</translation>
    </message>
    <message>
        <source>unacknowledged</source>
        <translation>비응답</translation>
    </message>
    <message>
        <source>request</source>
        <translation>요청</translation>
    </message>
    <message>
        <source>Query status</source>
        <translation>상태 조회</translation>
    </message>
    <message>
        <source>Proxy</source>
        <translation>프록시</translation>
    </message>
    <message>
        <source>Clear status</source>
        <translation>상태 지우기</translation>
    </message>
    <message>
        <source>Query transceiver</source>
        <translation>트랜시버 조회</translation>
    </message>
    <message>
        <source>Expanded command</source>
        <translation>확장 명령</translation>
    </message>
    <message>
        <source>Query ID</source>
        <translation>ID 조회</translation>
    </message>
    <message>
        <source>Respond to query</source>
        <translation>조회 응답 설정</translation>
    </message>
    <message>
        <source>Update domain</source>
        <translation>도메인 갱신</translation>
    </message>
    <message>
        <source>Leave domain</source>
        <translation>도메인 탈퇴</translation>
    </message>
    <message>
        <source>Update key</source>
        <translation>키 갱신</translation>
    </message>
    <message>
        <source>Update address</source>
        <translation>주소 갱신</translation>
    </message>
    <message>
        <source>Query address</source>
        <translation>주소 조회</translation>
    </message>
    <message>
        <source>Query NV configuration</source>
        <translation>NV 구성 조회</translation>
    </message>
    <message>
        <source>Update group address</source>
        <translation>그룹 주소 갱신</translation>
    </message>
    <message>
        <source>Query domain</source>
        <translation>도메인 조회</translation>
    </message>
    <message>
        <source>Update NV configuration</source>
        <translation>NV 구성 갱신</translation>
    </message>
    <message>
        <source>Set mode</source>
        <translation>모드 설정</translation>
    </message>
    <message>
        <source>Read memory</source>
        <translation>메모리 읽기</translation>
    </message>
    <message>
        <source>Write memory</source>
        <translation>메모리 쓰기</translation>
    </message>
    <message>
        <source>Recompute checksum</source>
        <translation>체크섬 재계산</translation>
    </message>
    <message>
        <source>Refresh memory</source>
        <translation>메모리 리프레시</translation>
    </message>
    <message>
        <source>Query self-identification</source>
        <translation>자기 식별 정보 조회</translation>
    </message>
    <message>
        <source>NV fetch</source>
        <translation>NV 가져오기</translation>
    </message>
    <message>
        <source>Device escape</source>
        <translation>장치 이스케이프</translation>
    </message>
    <message>
        <source>Router escape</source>
        <translation>라우터 이스케이프</translation>
    </message>
    <message>
        <source>Service pin</source>
        <translation>서비스 핀</translation>
    </message>
    <message>
        <source>Management %1</source>
        <translation>관리 %1</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>온라인</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>오프라인</translation>
    </message>
    <message>
        <source>Unconfigured</source>
        <translation>미구성</translation>
    </message>
    <message>
        <source>No application</source>
        <translation>응용 프로그램 없음</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>지워짐</translation>
    </message>
    <message>
        <source>power-up</source>
        <translation>전원 투입</translation>
    </message>
    <message>
        <source>external</source>
        <translation>외부</translation>
    </message>
    <message>
        <source>watchdog</source>
        <translation>워치독</translation>
    </message>
    <message>
        <source>software</source>
        <translation>소프트웨어</translation>
    </message>
    <message>
        <source>CRC errors</source>
        <translation>CRC 오류</translation>
    </message>
    <message>
        <source>Transaction timeouts</source>
        <translation>트랜잭션 시간 초과</translation>
    </message>
    <message>
        <source>Receive records full</source>
        <translation>수신 레코드 부족</translation>
    </message>
    <message>
        <source>Lost messages</source>
        <translation>유실 메시지</translation>
    </message>
    <message>
        <source>Missed messages</source>
        <translation>놓친 메시지</translation>
    </message>
    <message>
        <source>Too many commands are waiting. Try again when they are done.</source>
        <translation>대기 중인 명령이 너무 많습니다. 끝난 뒤 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>The network interface does not answer. Check the port, its speed and the &quot;interface&quot; setting.</source>
        <translation>네트워크 인터페이스가 응답하지 않습니다. 포트, 속도, &quot;interface&quot; 설정을 확인하십시오.</translation>
    </message>
    <message>
        <source>Neuron ID</source>
        <translation>뉴런 ID</translation>
    </message>
    <message>
        <source>Program ID</source>
        <translation>프로그램 ID</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>키</translation>
    </message>
    <message>
        <source>blanked</source>
        <translation>가려짐</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>미사용</translation>
    </message>
    <message>
        <source>%1 in domain %2</source>
        <translation>도메인 %2의 %1</translation>
    </message>
    <message>
        <source>Group size</source>
        <translation>그룹 크기</translation>
    </message>
    <message>
        <source>Repeat timer, ms</source>
        <translation>반복 타이머(ms)</translation>
    </message>
    <message>
        <source>Transmit timer, ms</source>
        <translation>송신 타이머(ms)</translation>
    </message>
    <message>
        <source>Selector</source>
        <translation>셀렉터</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>Address entry</source>
        <translation>주소 항목</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>메모리</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>오프셋</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>개수</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>쓰기 형식</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>인덱스</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>방향</translation>
    </message>
    <message>
        <source>NV poll response</source>
        <translation>NV 폴링 응답</translation>
    </message>
    <message>
        <source>NV poll</source>
        <translation>NV 폴링</translation>
    </message>
    <message>
        <source>NV update</source>
        <translation>NV 갱신</translation>
    </message>
    <message>
        <source>no such variable</source>
        <translation>해당 변수 없음</translation>
    </message>
    <message>
        <source>Foreign frame %1</source>
        <translation>외부 프레임 %1</translation>
    </message>
    <message>
        <source>Response: offline</source>
        <translation>응답: 오프라인</translation>
    </message>
    <message>
        <source>Response %1</source>
        <translation>응답 %1</translation>
    </message>
    <message>
        <source>File transfer</source>
        <translation>파일 전송</translation>
    </message>
    <message>
        <source>Application message %1</source>
        <translation>응용 메시지 %1</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>코드</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>응답 대상</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>성공</translation>
    </message>
    <message>
        <source>%1 response</source>
        <translation>%1 응답</translation>
    </message>
    <message>
        <source>1 device</source>
        <translation>장치 1대</translation>
    </message>
    <message>
        <source>%1 devices</source>
        <translation>장치 %1대</translation>
    </message>
    <message>
        <source>%1 of %2 devices in alarm</source>
        <translation>장치 %2대 중 %1대 경보</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>하트비트</translation>
    </message>
    <message>
        <source>Max receive time</source>
        <translation>최대 수신 시간</translation>
    </message>
    <message>
        <source>Throttle</source>
        <translation>스로틀</translation>
    </message>
    <message>
        <source>Min delta</source>
        <translation>최소 변화량</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>상수</translation>
    </message>
    <message>
        <source>set at the factory only</source>
        <translation>공장 설정 전용</translation>
    </message>
    <message>
        <source>its block is disabled while it is written</source>
        <translation>쓰는 동안 해당 블록이 비활성화됨</translation>
    </message>
    <message>
        <source>the device goes offline while it is written</source>
        <translation>쓰는 동안 장치가 오프라인이 됨</translation>
    </message>
    <message>
        <source>the device is reset afterwards</source>
        <translation>쓴 뒤 장치가 리셋됨</translation>
    </message>
    <message>
        <source>specific to one device</source>
        <translation>장치 고유 값</translation>
    </message>
    <message>
        <source>The property file is larger than 4 MiB.</source>
        <translation>속성 파일이 4 MiB보다 큽니다.</translation>
    </message>
    <message>
        <source>The property file is from a newer version of Fieldwatch.</source>
        <translation>더 새로운 버전의 Fieldwatch에서 만든 속성 파일입니다.</translation>
    </message>
    <message>
        <source>This is no property file: it needs &quot;format&quot;, &quot;program_id&quot; and &quot;properties&quot;.</source>
        <translation>속성 파일이 아닙니다. &quot;format&quot;, &quot;program_id&quot;, &quot;properties&quot;가 필요합니다.</translation>
    </message>
    <message>
        <source>Property %1 of the file needs a &quot;key&quot; of its own and a &quot;value&quot;.</source>
        <translation>파일의 %1번째 속성에는 고유한 &quot;key&quot;와 &quot;value&quot;가 필요합니다.</translation>
    </message>
    <message>
        <source>The file is for program %1, but the device runs %2.</source>
        <translation>이 파일은 프로그램 %1용이지만 장치는 %2을(를) 실행합니다.</translation>
    </message>
    <message>
        <source>It does not show where its property files are.</source>
        <translation>장치가 속성 파일의 위치를 알려 주지 않습니다.</translation>
    </message>
    <message>
        <source>The variable is no input, so it cannot be written.</source>
        <translation>입력 변수가 아니므로 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>Its block must be disabled first, but the device has no node object to ask.</source>
        <translation>먼저 블록을 비활성화해야 하지만 장치에 노드 오브젝트가 없습니다.</translation>
    </message>
    <message>
        <source>It did not disable block %1, so nothing was written.</source>
        <translation>블록 %1이(가) 비활성화되지 않아 아무것도 쓰지 않았습니다.</translation>
    </message>
    <message>
        <source>It did not go offline, so nothing was written.</source>
        <translation>오프라인으로 전환되지 않아 아무것도 쓰지 않았습니다.</translation>
    </message>
    <message>
        <source>It has not come back from its reset.</source>
        <translation>리셋 후 장치가 돌아오지 않았습니다.</translation>
    </message>
    <message>
        <source>This writes directly to device memory. The form of the checksum update that follows such a write is unconfirmed, and a wrong checksum can stop a device&apos;s application. Try it on a spare device first.</source>
        <translation>장치 메모리에 직접 씁니다. 쓰기 후의 체크섬 갱신 형식은 확인되지 않았으며, 체크섬이 틀리면 장치의 응용 프로그램이 멈출 수 있습니다. 먼저 예비 장치에서 시험하십시오.</translation>
    </message>
    <message>
        <source>%1 cannot be changed: %2.</source>
        <translation>%1은(는) 변경할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes in the device.</source>
        <translation>장치에서 %1은(는) %2바이트입니다.</translation>
    </message>
    <message>
        <source>%1 shares its selector with variable %2, which would change too.</source>
        <translation>%1은(는) 변수 %2와(과) 셀렉터를 공유하므로 그 변수도 함께 바뀝니다.</translation>
    </message>
    <message>
        <source>It stopped answering, and may have been left offline or with a block disabled.</source>
        <translation>장치의 응답이 끊겼습니다. 오프라인이거나 블록이 비활성화된 채로 남았을 수 있습니다.</translation>
    </message>
    <message>
        <source>Its self-identification ends early. Add its XIF file to the link&apos;s settings.</source>
        <translation>자기 식별 정보가 중간에 끝납니다. 링크 설정에 XIF 파일을 추가하십시오.</translation>
    </message>
    <message>
        <source>Its self-identification is of version %1, which cannot be read. Add its XIF file to the link&apos;s settings.</source>
        <translation>자기 식별 정보가 버전 %1이어서 읽을 수 없습니다. 링크 설정에 XIF 파일을 추가하십시오.</translation>
    </message>
    <message>
        <source>Its file directory has a form that is not known, so its memory is left alone.</source>
        <translation>파일 디렉터리의 형식을 알 수 없어 메모리를 건드리지 않습니다.</translation>
    </message>
    <message>
        <source>It does not answer. Check its power and wiring, and the link&apos;s domain.</source>
        <translation>응답이 없습니다. 전원, 배선, 링크의 도메인을 확인하십시오.</translation>
    </message>
    <message>
        <source>Its response to &quot;%1&quot; is malformed.</source>
        <translation>&quot;%1&quot;에 대한 응답의 형식이 잘못되었습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes at most %2 arguments.</source>
        <translation>&quot;%1&quot;의 인수는 최대 %2개입니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither subnet/node nor a Neuron ID.</source>
        <translation>&quot;%1&quot;은(는) 서브넷/노드도 뉴런 ID도 아닙니다.</translation>
    </message>
    <message>
        <source>Fault present</source>
        <translation>고장 발생</translation>
    </message>
    <message>
        <source>Lose frames on the channel</source>
        <translation>채널에서 프레임 손실</translation>
    </message>
    <message>
        <source>Device stops sending updates</source>
        <translation>장치가 갱신 전송을 멈춤</translation>
    </message>
    <message>
        <source>Device loses power</source>
        <translation>장치 전원 상실</translation>
    </message>
    <message>
        <source>Device ignores writes</source>
        <translation>장치가 쓰기를 무시함</translation>
    </message>
    <message>
        <source>Press a service pin</source>
        <translation>서비스 핀 누르기</translation>
    </message>
    <message>
        <source>Hold an output at a value</source>
        <translation>출력을 일정한 값으로 고정</translation>
    </message>
    <message>
        <source>Value, or &quot;free&quot;</source>
        <translation>값 또는 &quot;free&quot;</translation>
    </message>
    <message>
        <source>Interface stops responding</source>
        <translation>인터페이스 응답 정지</translation>
    </message>
    <message>
        <source>Interface resets to layer 5</source>
        <translation>인터페이스가 5계층으로 리셋됨</translation>
    </message>
    <message>
        <source>A tenth of all frames is lost</source>
        <translation>전체 프레임의 10 % 손실</translation>
    </message>
    <message>
        <source>A controller falls silent and comes back</source>
        <translation>제어기가 전송을 멈췄다가 복귀함</translation>
    </message>
    <message>
        <source>Service pins are pressed one after another</source>
        <translation>서비스 핀을 차례로 누름</translation>
    </message>
    <message>
        <source>The simulator has no device %1.</source>
        <translation>시뮬레이터에 장치 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>There is no output variable &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 출력 변수가 없습니다.</translation>
    </message>
    <message>
        <source>%1: missed heartbeat of %2, due every %3</source>
        <translation>%1: %2의 하트비트 누락(주기 %3)</translation>
    </message>
    <message>
        <source>%1 does not answer</source>
        <translation>%1 응답 없음</translation>
    </message>
    <message>
        <source>Nothing is heard from the network interface</source>
        <translation>네트워크 인터페이스에서 수신되는 신호가 없음</translation>
    </message>
    <message>
        <source>It does not describe itself. Add its XIF file to the link&apos;s settings.</source>
        <translation>장치에 자기 식별 정보가 없습니다. 링크 설정에 XIF 파일을 추가하십시오.</translation>
    </message>
    <message>
        <source>The log</source>
        <translation>로그</translation>
    </message>
    <message>
        <source>Line %1 is not of the form [SECONDS] [SENDER] HEX BYTES. Correct it, or start it with #.</source>
        <translation>%1행이 [초] [송신 측] 16진 바이트 형식이 아닙니다. 고치거나 #으로 시작하십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value from %2 to %3.</source>
        <translation>&quot;%1&quot;은(는) %2 ~ %3 범위의 값이 아닙니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a multiple of %2.</source>
        <translation>&quot;%1&quot;은(는) %2의 배수가 아닙니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2 values with commas between them.</source>
        <translation>&quot;%1&quot;은(는) 쉼표로 구분한 값 %2개여야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot;은(는) 다음 중 하나가 아닙니다: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2 bytes in hex.</source>
        <translation>&quot;%1&quot;은(는) 16진수 %2바이트가 아닙니다.</translation>
    </message>
    <message>
        <source>The text must be at most %1 ASCII characters.</source>
        <translation>텍스트는 ASCII %1자 이하여야 합니다.</translation>
    </message>
    <message>
        <source>%1 is larger than 16 MiB, which no XIF file is.</source>
        <translation>%1이(가) 16 MiB보다 큽니다. XIF 파일이 아닙니다.</translation>
    </message>
    <message>
        <source>%1: the header announces %2 variables, but the file has %3. It is incomplete; get it again from the maker.</source>
        <translation>%1: 헤더에는 변수가 %2개라고 되어 있으나 파일에는 %3개뿐입니다. 불완전한 파일이니 제조사에서 다시 받으십시오.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, %2행: %3</translation>
    </message>
    <message>
        <source>The file ends in the middle of a record.</source>
        <translation>파일이 레코드 중간에서 끝납니다.</translation>
    </message>
    <message>
        <source>A line of at least %1 whole numbers is expected here.</source>
        <translation>여기에는 정수가 %1개 이상인 줄이 와야 합니다.</translation>
    </message>
    <message>
        <source>The program ID is missing. Is this an XIF file?</source>
        <translation>프로그램 ID가 없습니다. XIF 파일이 맞습니까?</translation>
    </message>
    <message>
        <source>A variable cannot have more than %1 bytes.</source>
        <translation>변수는 %1바이트를 넘을 수 없습니다.</translation>
    </message>
    <message>
        <source>&quot;VAR name %1&quot; is expected here: variables are numbered in order.</source>
        <translation>여기에는 &quot;VAR name %1&quot;이(가) 와야 합니다. 변수 번호는 순서대로입니다.</translation>
    </message>
    <message>
        <source>A device cannot have more than %1 variables.</source>
        <translation>장치의 변수는 %1개를 넘을 수 없습니다.</translation>
    </message>
    <message>
        <source>&quot;FILE name index type&quot; is expected here.</source>
        <translation>여기에는 &quot;FILE name index type&quot;이 와야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value such as \x04 or 0x04.</source>
        <translation>&quot;%1&quot;은(는) \x04나 0x04 같은 값이 아닙니다.</translation>
    </message>
    <message>
        <source>A record such as VAR, TAG, FILE or NVVAL is expected here.</source>
        <translation>여기에는 VAR, TAG, FILE, NVVAL 같은 레코드가 와야 합니다.</translation>
    </message>
    <message>
        <source>It has no single property of this kind.</source>
        <translation>이 종류의 속성을 하나로 특정할 수 없습니다.</translation>
    </message>
    <message>
        <source>Its present value has not been read.</source>
        <translation>현재 값을 아직 읽지 않았습니다.</translation>
    </message>
    <message>
        <source>Max receive time should be 4 × heartbeat</source>
        <translation>최대 수신 시간은 하트비트의 4배여야 합니다</translation>
    </message>
    <message>
        <source>Throttle is longer than heartbeat</source>
        <translation>스로틀이 하트비트보다 깁니다</translation>
    </message>
    <message>
        <source>Acknowledged service to a large group</source>
        <translation>큰 그룹에 확인 응답 서비스 사용</translation>
    </message>
    <message>
        <source>The serial framing that the network interface speaks.</source>
        <translation>네트워크 인터페이스가 사용하는 직렬 프레임 형식입니다.</translation>
    </message>
    <message>
        <source>How long to wait for a reply before asking again.</source>
        <translation>다시 요청하기 전에 응답을 기다리는 시간입니다.</translation>
    </message>
    <message>
        <source>How often an unanswered message is sent again.</source>
        <translation>응답이 없는 메시지를 다시 보내는 횟수입니다.</translation>
    </message>
    <message>
        <source>Raise it on a channel that loses frames.</source>
        <translation>프레임 손실이 있는 채널에서는 값을 높이십시오.</translation>
    </message>
    <message>
        <source>Whether the frames of an imported file end with their CRC.</source>
        <translation>가져온 파일의 프레임 끝에 CRC가 있는지 정합니다.</translation>
    </message>
    <message>
        <source>Only the simulator uses it.</source>
        <translation>시뮬레이터에서만 사용합니다.</translation>
    </message>
    <message>
        <source>Its properties apply to more than %1 variables and blocks in all.</source>
        <translation>속성이 적용되는 변수와 블록이 모두 합해 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The log is larger than 128 MiB. Split it.</source>
        <translation>로그가 128 MiB보다 큽니다. 파일을 나누십시오.</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>그룹 %1</translation>
    </message>
    <message>
        <source>broadcast</source>
        <translation>브로드캐스트</translation>
    </message>
    <message>
        <source>subnet %1</source>
        <translation>서브넷 %1</translation>
    </message>
    <message>
        <source>devices: &quot;%1&quot; is not an address such as 1/11, a range such as 1/11-14, or a Neuron ID.</source>
        <translation>devices: &quot;%1&quot;은(는) 주소(예: 1/11), 범위(예: 1/11-14), 뉴런 ID 중 어느 것도 아닙니다.</translation>
    </message>
    <message>
        <source>devices may name at most %1.</source>
        <translation>devices에는 최대 %1대까지 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>Expected devices</source>
        <translation>대상 장치</translation>
    </message>
    <message>
        <source>For the commissioning report: addresses, ranges or Neuron IDs, such as 1/11-14 2/1.</source>
        <translation>시운전 보고서에서 대조할 주소, 범위 또는 뉴런 ID입니다. 예: 1/11-14 2/1</translation>
    </message>
</context>
<context>
    <name>MvbText</name>
    <message>
        <source>No readable MVB telegram arrives. Check the input setting and the baud or sample rate.</source>
        <translation>읽을 수 있는 MVB 텔레그램이 없습니다. 입력 설정과 전송 속도 또는 샘플링 속도를 확인하십시오.</translation>
    </message>
    <message>
        <source>No MVB telegram arrives: the bus has no master, or the probe is off.</source>
        <translation>MVB 텔레그램이 수신되지 않습니다. 버스에 마스터가 없거나 프로브가 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>Gateway, %1 ports</source>
        <translation>게이트웨이, 포트 %1개</translation>
    </message>
    <message>
        <source>Master %1, %2 devices, %3 ports</source>
        <translation>마스터 %1, 장치 %2대, 포트 %3개</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Name a port list with --ports.</source>
        <translation>--ports로 포트 목록을 지정하십시오.</translation>
    </message>
    <message>
        <source>Mean time of a slave frame</source>
        <translation>슬레이브 프레임의 평균 전송 시간</translation>
    </message>
    <message>
        <source>Mean number of telegrams after the first</source>
        <translation>첫 번째 이후 텔레그램의 평균 개수</translation>
    </message>
    <message>
        <source>Whether a port list fits standard MVB and HR-MVB</source>
        <translation>포트 목록이 표준 MVB와 HR-MVB에 수용되는지 확인</translation>
    </message>
    <message>
        <source>Equations 1 to 4 of the HR-MVB paper</source>
        <translation>HR-MVB 논문의 수식 1~4</translation>
    </message>
    <message>
        <source>The sample rate is %1, and MVB cannot be read below 3 MHz. Capture again at 12 MHz or more.</source>
        <translation>샘플링 속도가 %1입니다. 3 MHz 미만에서는 MVB를 읽을 수 없습니다. 12 MHz 이상으로 다시 캡처하십시오.</translation>
    </message>
    <message>
        <source>The sample rate could not be found. Set sample-rate and sample-bytes.</source>
        <translation>샘플링 속도를 찾지 못했습니다. sample-rate와 sample-bytes를 설정하십시오.</translation>
    </message>
    <message>
        <source>No MVB frame was found in the samples. Check the probes, the sample rate and the channel settings.</source>
        <translation>샘플에서 MVB 프레임을 찾지 못했습니다. 프로브, 샘플링 속도, 채널 설정을 확인하십시오.</translation>
    </message>
    <message>
        <source>Channel of line %1</source>
        <translation>회선 %1의 채널</translation>
    </message>
    <message>
        <source>The analyser channel, counted from 0. With auto, the lower of two channels that carry MVB is line A.</source>
        <translation>0부터 세는 분석기 채널입니다. auto이면 MVB가 있는 두 채널 중 낮은 쪽이 회선 A입니다.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Telegram text or gateway</source>
        <translation>텔레그램 텍스트 또는 게이트웨이</translation>
    </message>
    <message>
        <source>Telegram text</source>
        <translation>텔레그램 텍스트</translation>
    </message>
    <message>
        <source>Gateway stream</source>
        <translation>게이트웨이 스트림</translation>
    </message>
    <message>
        <source>Raw logic samples</source>
        <translation>원시 로직 샘플</translation>
    </message>
    <message>
        <source>What arrives on the port. Capture files are recognised by their content.</source>
        <translation>포트로 들어오는 데이터의 종류입니다. 캡처 파일은 내용으로 판별합니다.</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>샘플링 속도</translation>
    </message>
    <message>
        <source>Of raw samples, such as 24 MHz. With auto it is found from the frames.</source>
        <translation>원시 샘플의 속도입니다(예: 24 MHz). auto이면 프레임에서 찾아냅니다.</translation>
    </message>
    <message>
        <source>Bytes per sample</source>
        <translation>샘플당 바이트 수</translation>
    </message>
    <message>
        <source>Of raw samples: one byte for each eight channels of the analyser.</source>
        <translation>원시 샘플에서 분석기 채널 8개마다 1바이트입니다.</translation>
    </message>
    <message>
        <source>Reply window</source>
        <translation>응답 대기 시간</translation>
    </message>
    <message>
        <source>A reply must start within this time after its master frame.</source>
        <translation>응답은 마스터 프레임이 끝난 뒤 이 시간 안에 시작되어야 합니다.</translation>
    </message>
    <message>
        <source>Variable list</source>
        <translation>변수 목록</translation>
    </message>
    <message>
        <source>CSV with the columns name, port, byte, bit, type, scale, bias and unit.</source>
        <translation>name, port, byte, bit, type, scale, bias, unit 열이 있는 CSV입니다.</translation>
    </message>
    <message>
        <source>Bit 0 in the variable list</source>
        <translation>변수 목록의 비트 0</translation>
    </message>
    <message>
        <source>Least significant</source>
        <translation>최하위 비트</translation>
    </message>
    <message>
        <source>Most significant</source>
        <translation>최상위 비트</translation>
    </message>
    <message>
        <source>Periods until stale</source>
        <translation>갱신 중단 판정 주기 수</translation>
    </message>
    <message>
        <source>A port alarms after this many of its periods without good data.</source>
        <translation>이 주기 수만큼 정상 데이터가 없으면 포트 경보가 발생합니다.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>Standard MVB</source>
        <translation>표준 MVB</translation>
    </message>
    <message>
        <source>Bus administrators</source>
        <translation>버스 관리자</translation>
    </message>
    <message>
        <source>Device addresses in order of rank. The first starts as master.</source>
        <translation>순위 순서의 장치 주소입니다. 첫 번째가 마스터로 시작합니다.</translation>
    </message>
    <message>
        <source>Macro cycles per turn</source>
        <translation>이양 간격(매크로 사이클)</translation>
    </message>
    <message>
        <source>After so many, the master of a standard bus hands over. With 0 it never does.</source>
        <translation>이만큼 지나면 표준 버스의 마스터가 권한을 이양합니다. 0이면 이양하지 않습니다.</translation>
    </message>
    <message>
        <source>sample-rate must be auto or at least 3 MHz, not &quot;%1&quot;.</source>
        <translation>sample-rate는 auto이거나 3 MHz 이상이어야 합니다. 입력값: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 must be auto or a channel from 0 to 63 that the other line does not use, not &quot;%2&quot;.</source>
        <translation>%1은(는) auto이거나 다른 회선이 쓰지 않는 0~63의 채널이어야 합니다. 입력값: &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Basic period</source>
        <translation>기본 주기</translation>
    </message>
    <message>
        <source>For the simulator and the planner, and where the traffic does not show it.</source>
        <translation>시뮬레이터와 부하 계획에, 그리고 트래픽에서 알 수 없을 때 사용합니다.</translation>
    </message>
    <message>
        <source>Port list</source>
        <translation>포트 목록</translation>
    </message>
    <message>
        <source>CSV with the columns port, bytes and period_ms; name, source and sinks are optional.</source>
        <translation>port, bytes, period_ms 열이 있는 CSV입니다. name, source, sinks는 선택 사항입니다.</translation>
    </message>
    <message>
        <source>administrators must list addresses from 0x001 to 0xFFF, not &quot;%1&quot;.</source>
        <translation>administrators에는 0x001~0xFFF의 주소를 나열해야 합니다. 입력값: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Device %1 reports a disturbance of its own</source>
        <translation>장치 %1이(가) 자체 이상을 보고함</translation>
    </message>
    <message>
        <source>Bus administrator %1 does not answer</source>
        <translation>버스 관리자 %1 응답 없음</translation>
    </message>
    <message>
        <source>Device %1 does not answer</source>
        <translation>장치 %1 응답 없음</translation>
    </message>
    <message>
        <source>Connect request</source>
        <translation>연결 요청</translation>
    </message>
    <message>
        <source>Connect confirm</source>
        <translation>연결 확인</translation>
    </message>
    <message>
        <source>Disconnect request</source>
        <translation>연결 해제 요청</translation>
    </message>
    <message>
        <source>Disconnect confirm</source>
        <translation>연결 해제 확인</translation>
    </message>
    <message>
        <source>Data %1</source>
        <translation>데이터 %1</translation>
    </message>
    <message>
        <source>Last data %1</source>
        <translation>마지막 데이터 %1</translation>
    </message>
    <message>
        <source>Acknowledge %1</source>
        <translation>긍정 응답 %1</translation>
    </message>
    <message>
        <source>Negative acknowledge %1</source>
        <translation>부정 응답 %1</translation>
    </message>
    <message>
        <source>Unknown control</source>
        <translation>알 수 없는 제어</translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation>%1, 정상</translation>
    </message>
    <message>
        <source>%1, should be %2</source>
        <translation>%1, 올바른 값은 %2</translation>
    </message>
    <message>
        <source>Check octet</source>
        <translation>검사 옥텟</translation>
    </message>
    <message>
        <source>Master frame</source>
        <translation>마스터 프레임</translation>
    </message>
    <message>
        <source>F-code</source>
        <translation>F 코드</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translation>장치 %1</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>포트 %1</translation>
    </message>
    <message>
        <source>New event round</source>
        <translation>새 이벤트 라운드</translation>
    </message>
    <message>
        <source>Same event round</source>
        <translation>같은 이벤트 라운드</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>High</source>
        <translation>높음</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>낮음</translation>
    </message>
    <message>
        <source>All</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Addresses ending in binary %1</source>
        <translation>2진수 %1(으)로 끝나는 주소</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>no event</source>
        <translation>이벤트 없음</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>응답 없음</translation>
    </message>
    <message>
        <source>the capture ends here</source>
        <translation>캡처가 여기서 끝남</translation>
    </message>
    <message>
        <source>collision or damaged reply</source>
        <translation>충돌 또는 손상된 응답</translation>
    </message>
    <message>
        <source>damaged reply, wrong check octet</source>
        <translation>손상된 응답, 검사 옥텟 오류</translation>
    </message>
    <message>
        <source>damaged reply</source>
        <translation>손상된 응답</translation>
    </message>
    <message>
        <source>damaged reply, wrong length</source>
        <translation>손상된 응답, 길이 오류</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>접수됨</translation>
    </message>
    <message>
        <source>Key of the poll list</source>
        <translation>폴 리스트 키</translation>
    </message>
    <message>
        <source>accepts mastership</source>
        <translation>마스터 권한 수락</translation>
    </message>
    <message>
        <source>refuses mastership</source>
        <translation>마스터 권한 거부</translation>
    </message>
    <message>
        <source>Wanted F-code</source>
        <translation>요청한 F 코드</translation>
    </message>
    <message>
        <source>Wanted address</source>
        <translation>요청한 주소</translation>
    </message>
    <message>
        <source>asks for F%1 to %2</source>
        <translation>%2에 F%1 요청</translation>
    </message>
    <message>
        <source>Device status</source>
        <translation>장치 상태</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>브로드캐스트</translation>
    </message>
    <message>
        <source>Destination device</source>
        <translation>목적지 장치</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>프로토콜</translation>
    </message>
    <message>
        <source>Source device</source>
        <translation>송신 장치</translation>
    </message>
    <message>
        <source>Used bytes</source>
        <translation>사용 바이트 수</translation>
    </message>
    <message>
        <source>empty packet</source>
        <translation>빈 패킷</translation>
    </message>
    <message>
        <source>packet with an impossible size</source>
        <translation>크기가 잘못된 패킷</translation>
    </message>
    <message>
        <source>Final address</source>
        <translation>최종 주소</translation>
    </message>
    <message>
        <source>Origin address</source>
        <translation>발신 주소</translation>
    </message>
    <message>
        <source>Transport control</source>
        <translation>전송 제어</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>패킷</translation>
    </message>
    <message>
        <source>Sent by the caller</source>
        <translation>호출 측이 보냄</translation>
    </message>
    <message>
        <source>Transport data</source>
        <translation>전송 데이터</translation>
    </message>
    <message>
        <source>message to %1, %2</source>
        <translation>%1(으)로 가는 메시지, %2</translation>
    </message>
    <message>
        <source>HR-MVB basic period</source>
        <translation>HR-MVB 기본 주기</translation>
    </message>
    <message>
        <source>The basic period is %1</source>
        <translation>기본 주기 %1</translation>
    </message>
    <message>
        <source>Damaged master frame</source>
        <translation>손상된 마스터 프레임</translation>
    </message>
    <message>
        <source>Damaged gateway frame</source>
        <translation>손상된 게이트웨이 프레임</translation>
    </message>
    <message>
        <source>Reply without a master frame</source>
        <translation>마스터 프레임 없는 응답</translation>
    </message>
    <message>
        <source>Noise on the line</source>
        <translation>회선 잡음</translation>
    </message>
    <message>
        <source>Capture time</source>
        <translation>캡처 시각</translation>
    </message>
    <message>
        <source>Reply gap</source>
        <translation>응답 간격</translation>
    </message>
    <message>
        <source>good</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>누락</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>회선 %1</translation>
    </message>
    <message>
        <source>Not an MVB telegram in a form that this version knows</source>
        <translation>이 버전이 아는 형식의 MVB 텔레그램이 아님</translation>
    </message>
    <message>
        <source>Device address</source>
        <translation>장치 주소</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>회선</translation>
    </message>
    <message>
        <source>Kill the master</source>
        <translation>마스터 정지</translation>
    </message>
    <message>
        <source>Kill a device</source>
        <translation>장치 정지</translation>
    </message>
    <message>
        <source>Cut a line</source>
        <translation>회선 단선</translation>
    </message>
    <message>
        <source>Silence a source</source>
        <translation>소스 응답 중지</translation>
    </message>
    <message>
        <source>Damage a source&apos;s replies</source>
        <translation>소스 응답 손상</translation>
    </message>
    <message>
        <source>Hand mastership over</source>
        <translation>마스터 권한 이양</translation>
    </message>
    <message>
        <source>Repair everything</source>
        <translation>모두 복구</translation>
    </message>
    <message>
        <source>The master fails once</source>
        <translation>마스터 1회 고장</translation>
    </message>
    <message>
        <source>Line A is cut</source>
        <translation>회선 A 단선</translation>
    </message>
    <message>
        <source>A source falls silent</source>
        <translation>소스 응답 중단</translation>
    </message>
    <message>
        <source>Each fault in turn</source>
        <translation>각 고장을 차례로</translation>
    </message>
    <message>
        <source>Write the command as: %1</source>
        <translation>명령 형식: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a device address from 0x001 to 0xFFF.</source>
        <translation>&quot;%1&quot;은(는) 0x001~0xFFF의 장치 주소가 아닙니다.</translation>
    </message>
    <message>
        <source>Line %1 carries no frames</source>
        <translation>회선 %1에 프레임 없음</translation>
    </message>
    <message>
        <source>Line %1 is disturbed: frames on it are damaged</source>
        <translation>회선 %1 장애: 프레임이 손상됨</translation>
    </message>
    <message>
        <source>Line %1 is disturbed, as devices report</source>
        <translation>회선 %1 장애: 장치가 보고함</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>마스터 확인</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>이양</translation>
    </message>
    <message>
        <source>Offer refused</source>
        <translation>이양 거부</translation>
    </message>
    <message>
        <source>Offer unanswered</source>
        <translation>이양 무응답</translation>
    </message>
    <message>
        <source>Takeover</source>
        <translation>인수</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>통신 두절</translation>
    </message>
    <message>
        <source>Master %1 fell silent: the bus stood still for %2</source>
        <translation>마스터 %1 정지: 버스가 %2 동안 두절됨</translation>
    </message>
    <message>
        <source>The master fell silent: the bus stood still for %1</source>
        <translation>마스터 정지: 버스가 %1 동안 두절됨</translation>
    </message>
    <message>
        <source>%1 took over as master after %2</source>
        <translation>%2 후 %1이(가) 마스터 권한을 인수함</translation>
    </message>
    <message>
        <source>The port list does not fit the basic period in this mode. The planner shows why.</source>
        <translation>이 모드에서는 포트 목록이 기본 주기에 들어가지 않습니다. 부하 계획에서 원인을 확인하십시오.</translation>
    </message>
    <message>
        <source>The simulator sends one byte per sample. Set sample-bytes to 1.</source>
        <translation>시뮬레이터는 샘플당 1바이트를 보냅니다. sample-bytes를 1로 설정하십시오.</translation>
    </message>
    <message>
        <source>MVB train bus</source>
        <translation>MVB 차량 버스</translation>
    </message>
    <message>
        <source>give one size, as bytes (2, 4, 8, 16 or 32), bits or f_code</source>
        <translation>크기를 bytes(2, 4, 8, 16, 32), bits, f_code 중 하나로 지정하십시오</translation>
    </message>
    <message>
        <source>the period must be from 1 to 2560 ms</source>
        <translation>주기는 1~2560 ms여야 합니다</translation>
    </message>
    <message>
        <source>list device addresses from 0x001 to 0xFFF, parted by blanks</source>
        <translation>0x001~0xFFF의 장치 주소를 공백으로 구분하여 나열하십시오</translation>
    </message>
    <message>
        <source>%1 lists no ports. Add a row for each port.</source>
        <translation>%1에 포트가 없습니다. 포트마다 한 행을 추가하십시오.</translation>
    </message>
    <message>
        <source>More than %1 ports are stale. The port table lists them all.</source>
        <translation>%1개가 넘는 포트의 갱신이 중단되었습니다. 전체는 포트 표에서 확인하십시오.</translation>
    </message>
    <message>
        <source>Port %1 is stale: its source does not answer</source>
        <translation>포트 %1 갱신 중단: 소스가 응답하지 않음</translation>
    </message>
    <message>
        <source>Port %1 is stale: its replies are damaged</source>
        <translation>포트 %1 갱신 중단: 응답이 손상됨</translation>
    </message>
    <message>
        <source>Port %1 is stale: it does not appear in the traffic</source>
        <translation>포트 %1 갱신 중단: 트래픽에 나타나지 않음</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a time nor a value change.</source>
        <translation>&quot;%1&quot;은(는) 시각도 값 변경도 아닙니다.</translation>
    </message>
    <message>
        <source>A VCD file must declare a $timescale and at least one 1-bit $var.</source>
        <translation>VCD 파일은 $timescale과 1비트 $var를 하나 이상 선언해야 합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time scale such as 100 ps.</source>
        <translation>&quot;%1&quot;은(는) 100 ps와 같은 시간 단위가 아닙니다.</translation>
    </message>
    <message>
        <source>The time &quot;%1&quot; is unreadable, or earlier than the one before.</source>
        <translation>시각 &quot;%1&quot;을(를) 읽을 수 없거나 앞의 시각보다 이릅니다.</translation>
    </message>
    <message>
        <source>The file gives neither a sample rate nor times in seconds. Set sample-rate.</source>
        <translation>파일에 샘플링 속도도 초 단위 시각도 없습니다. sample-rate를 설정하십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a level. Export only logic channels, as 0 and 1.</source>
        <translation>&quot;%1&quot;은(는) 논리 레벨이 아닙니다. 로직 채널만 0과 1로 내보내십시오.</translation>
    </message>
    <message>
        <source>The sigrok file is damaged or cut short (%1). Copy or save it again.</source>
        <translation>sigrok 파일이 손상되었거나 잘렸습니다(%1). 다시 복사하거나 저장하십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the sigrok file cannot be read (%2). Copy or save it again.</source>
        <translation>sigrok 파일의 &quot;%1&quot;을(를) 읽을 수 없습니다(%2). 다시 복사하거나 저장하십시오.</translation>
    </message>
    <message>
        <source>Part %1 of the samples is missing from the sigrok file. Copy or save it again.</source>
        <translation>sigrok 파일에 샘플의 %1번째 부분이 없습니다. 다시 복사하거나 저장하십시오.</translation>
    </message>
    <message>
        <source>The sigrok file must hold logic samples of 1 to 64 channels.</source>
        <translation>sigrok 파일에는 1~64채널의 로직 샘플이 있어야 합니다.</translation>
    </message>
    <message>
        <source>The sigrok file gives no sample rate. Set sample-rate.</source>
        <translation>sigrok 파일에 샘플링 속도가 없습니다. sample-rate를 설정하십시오.</translation>
    </message>
    <message>
        <source>The bus has no master at present.</source>
        <translation>현재 버스에 마스터가 없습니다.</translation>
    </message>
    <message>
        <source>HR-MVB has no sporadic phase in which to offer mastership.</source>
        <translation>HR-MVB에는 마스터 권한을 이양할 비주기 구간이 없습니다.</translation>
    </message>
    <message>
        <source>The simulator has no device %1. It has: %2.</source>
        <translation>시뮬레이터에 장치 %1이(가) 없습니다. 있는 장치: %2.</translation>
    </message>
    <message>
        <source>The line is longer than 1 MB, so this is not a capture in text form.</source>
        <translation>한 줄이 1 MB를 넘으므로 텍스트 형식의 캡처가 아닙니다.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1행: %2</translation>
    </message>
    <message>
        <source>only types shorter than a byte have a bit number</source>
        <translation>비트 번호는 1바이트보다 짧은 형식에만 씁니다</translation>
    </message>
    <message>
        <source>the variable runs past the 32 bytes of the largest port</source>
        <translation>변수가 가장 큰 포트의 32바이트를 벗어납니다</translation>
    </message>
    <message>
        <source>this type needs a bit number from 0 to %1</source>
        <translation>이 형식에는 0~%1의 비트 번호가 필요합니다</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>무효</translation>
    </message>
    <message>
        <source>%1 must list from 1 to %2 variables.</source>
        <translation>%1에는 변수가 1~%2개 있어야 합니다.</translation>
    </message>
    <message>
        <source>the scale must not be 0</source>
        <translation>배율은 0일 수 없습니다</translation>
    </message>
    <message>
        <source>Special device</source>
        <translation>특수 장치</translation>
    </message>
    <message>
        <source>Bus administrator</source>
        <translation>버스 관리자</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>게이트웨이</translation>
    </message>
    <message>
        <source>Handles message data</source>
        <translation>메시지 데이터 지원</translation>
    </message>
    <message>
        <source>Bit 1 of the poll list&apos;s key</source>
        <translation>폴 리스트 키의 비트 1</translation>
    </message>
    <message>
        <source>Bit 0 of the poll list&apos;s key</source>
        <translation>폴 리스트 키의 비트 0</translation>
    </message>
    <message>
        <source>Configured, fit to be master</source>
        <translation>설정 완료, 마스터 가능</translation>
    </message>
    <message>
        <source>Is master</source>
        <translation>현재 마스터</translation>
    </message>
    <message>
        <source>Static disturbance</source>
        <translation>정적 장애</translation>
    </message>
    <message>
        <source>Dynamic disturbance</source>
        <translation>동적 장애</translation>
    </message>
    <message>
        <source>Trusts line A</source>
        <translation>회선 A를 수신 회선으로 사용</translation>
    </message>
    <message>
        <source>The other line is disturbed</source>
        <translation>예비 회선 장애</translation>
    </message>
    <message>
        <source>System disturbance</source>
        <translation>시스템 장애</translation>
    </message>
    <message>
        <source>Device disturbance</source>
        <translation>장치 장애</translation>
    </message>
    <message>
        <source>Extended reply delay</source>
        <translation>응답 지연 연장</translation>
    </message>
    <message>
        <source>A value is forced</source>
        <translation>강제 설정된 값 있음</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>준비 안 됨</translation>
    </message>
    <message>
        <source>Reserved by management</source>
        <translation>관리용으로 예약됨</translation>
    </message>
    <message>
        <source>Process data, %1 bits</source>
        <translation>프로세스 데이터, %1비트</translation>
    </message>
    <message>
        <source>Mastership offer</source>
        <translation>마스터 권한 이양 제안</translation>
    </message>
    <message>
        <source>General event poll</source>
        <translation>일반 이벤트 폴링</translation>
    </message>
    <message>
        <source>Message data</source>
        <translation>메시지 데이터</translation>
    </message>
    <message>
        <source>Group event poll</source>
        <translation>그룹 이벤트 폴링</translation>
    </message>
    <message>
        <source>Single event poll</source>
        <translation>단일 이벤트 폴링</translation>
    </message>
    <message>
        <source>Reserved F-code</source>
        <translation>예약된 F 코드</translation>
    </message>
    <message>
        <source>The master fails and comes back</source>
        <translation>마스터 고장 후 복귀</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>주기</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>소스</translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation>싱크</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Bit</source>
        <translation>비트</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>형식</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>배율</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>보정</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>단위</translation>
    </message>
    <message>
        <source>Projects differ. If flags appear mirrored within a byte, try the other choice.</source>
        <translation>프로젝트마다 다릅니다. 바이트 안의 플래그 순서가 뒤집혀 보이면 다른 값을 선택하십시오.</translation>
    </message>
    <message>
        <source>Whether the simulated bus is standard MVB or HR-MVB.</source>
        <translation>시뮬레이션 버스가 표준 MVB인지 HR-MVB인지 정합니다.</translation>
    </message>
    <message>
        <source>The sigrok file unpacks to more than %1 times its size, which no capture does.</source>
        <translation>sigrok 파일의 압축을 풀면 크기가 %1배를 넘습니다. 이런 캡처는 없습니다.</translation>
    </message>
</context>
<context>
    <name>PointWords</name>
    <message>
        <source>accumulation_s</source>
        <translation>축적 시간(s)</translation>
    </message>
    <message>
        <source>active</source>
        <translation>동작</translation>
    </message>
    <message>
        <source>actual_configuration</source>
        <translation>실제 구성</translation>
    </message>
    <message>
        <source>approach-locked</source>
        <translation>접근쇄정</translation>
    </message>
    <message>
        <source>auto-reset</source>
        <translation>자동복구</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>basic_period_ms</source>
        <translation>기본 주기(ms)</translation>
    </message>
    <message>
        <source>bells-silenced</source>
        <translation>경종 정지</translation>
    </message>
    <message>
        <source>byte</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>바이트 수</translation>
    </message>
    <message>
        <source>caution</source>
        <translation>주의</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>비점유</translation>
    </message>
    <message>
        <source>coarse</source>
        <translation>근삿값</translation>
    </message>
    <message>
        <source>collided</source>
        <translation>충돌</translation>
    </message>
    <message>
        <source>configuration</source>
        <translation>구성</translation>
    </message>
    <message>
        <source>configuration-fault</source>
        <translation>구성 오류</translation>
    </message>
    <message>
        <source>crc_errors</source>
        <translation>CRC 오류</translation>
    </message>
    <message>
        <source>crossing-fault</source>
        <translation>건널목 장애</translation>
    </message>
    <message>
        <source>ctc</source>
        <translation>CTC</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>damaged_replies</source>
        <translation>손상된 응답</translation>
    </message>
    <message>
        <source>data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>devices</source>
        <translation>장치 수</translation>
    </message>
    <message>
        <source>diagnosis</source>
        <translation>진단</translation>
    </message>
    <message>
        <source>disturbed</source>
        <translation>장애</translation>
    </message>
    <message>
        <source>domain</source>
        <translation>도메인</translation>
    </message>
    <message>
        <source>duplicate-address</source>
        <translation>주소 중복</translation>
    </message>
    <message>
        <source>duplicates</source>
        <translation>중복</translation>
    </message>
    <message>
        <source>error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>errors</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>exchanging</source>
        <translation>데이터 교환 중</translation>
    </message>
    <message>
        <source>failures</source>
        <translation>장애 수</translation>
    </message>
    <message>
        <source>false</source>
        <translation>거짓</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>장애</translation>
    </message>
    <message>
        <source>faults</source>
        <translation>고장</translation>
    </message>
    <message>
        <source>faulty-transceiver</source>
        <translation>송수신기 불량</translation>
    </message>
    <message>
        <source>fire</source>
        <translation>화재</translation>
    </message>
    <message>
        <source>fires</source>
        <translation>화재 수</translation>
    </message>
    <message>
        <source>forced</source>
        <translation>강제 설정</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>fresh</source>
        <translation>최신</translation>
    </message>
    <message>
        <source>gap_polls</source>
        <translation>GAP 폴링</translation>
    </message>
    <message>
        <source>good</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>heartbeat</source>
        <translation>하트비트</translation>
    </message>
    <message>
        <source>held</source>
        <translation>억제</translation>
    </message>
    <message>
        <source>holder</source>
        <translation>보유 스테이션</translation>
    </message>
    <message>
        <source>ident</source>
        <translation>식별 번호</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>in-ring</source>
        <translation>링 참여 중</translation>
    </message>
    <message>
        <source>inhibited</source>
        <translation>정지</translation>
    </message>
    <message>
        <source>input</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>inputs</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>interval_s</source>
        <translation>간격(s)</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>무효</translation>
    </message>
    <message>
        <source>jitter_us</source>
        <translation>지터(µs)</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>lamp-fault</source>
        <translation>전구 장애</translation>
    </message>
    <message>
        <source>line</source>
        <translation>회선</translation>
    </message>
    <message>
        <source>link</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>load_percent</source>
        <translation>부하(%)</translation>
    </message>
    <message>
        <source>local</source>
        <translation>로컬</translation>
    </message>
    <message>
        <source>location</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>losses</source>
        <translation>이탈 수</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>max_ms</source>
        <translation>최장(ms)</translation>
    </message>
    <message>
        <source>mean_ms</source>
        <translation>평균(ms)</translation>
    </message>
    <message>
        <source>min_ms</source>
        <translation>최단(ms)</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>놓침</translation>
    </message>
    <message>
        <source>misses</source>
        <translation>무응답 수</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>누락</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>moving-to-normal</source>
        <translation>정위로 전환 중</translation>
    </message>
    <message>
        <source>moving-to-reverse</source>
        <translation>반위로 전환 중</translation>
    </message>
    <message>
        <source>naks</source>
        <translation>NAK 수</translation>
    </message>
    <message>
        <source>neuron_id</source>
        <translation>뉴런 ID</translation>
    </message>
    <message>
        <source>no-answer</source>
        <translation>응답 없음</translation>
    </message>
    <message>
        <source>no-application</source>
        <translation>응용 프로그램 없음</translation>
    </message>
    <message>
        <source>no-source</source>
        <translation>소스 없음</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>not-polled</source>
        <translation>폴링 없음</translation>
    </message>
    <message>
        <source>occupied</source>
        <translation>점유</translation>
    </message>
    <message>
        <source>off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>오프라인</translation>
    </message>
    <message>
        <source>ok</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>on</source>
        <translation>기동</translation>
    </message>
    <message>
        <source>online</source>
        <translation>온라인</translation>
    </message>
    <message>
        <source>open</source>
        <translation>단선</translation>
    </message>
    <message>
        <source>outage_ms</source>
        <translation>통신 두절(ms)</translation>
    </message>
    <message>
        <source>outages</source>
        <translation>통신 두절 수</translation>
    </message>
    <message>
        <source>output</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>outputs</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>panel</source>
        <translation>중계반</translation>
    </message>
    <message>
        <source>parameter-fault</source>
        <translation>파라미터 오류</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>통과</translation>
    </message>
    <message>
        <source>period_ms</source>
        <translation>주기(ms)</translation>
    </message>
    <message>
        <source>polls</source>
        <translation>폴링</translation>
    </message>
    <message>
        <source>port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>ports</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>power-good</source>
        <translation>전원 정상</translation>
    </message>
    <message>
        <source>present</source>
        <translation>응답 중</translation>
    </message>
    <message>
        <source>proceed</source>
        <translation>진행</translation>
    </message>
    <message>
        <source>program_id</source>
        <translation>프로그램 ID</translation>
    </message>
    <message>
        <source>property</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>records_full</source>
        <translation>수신 레코드 부족</translation>
    </message>
    <message>
        <source>refusals</source>
        <translation>거부 수</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>거부</translation>
    </message>
    <message>
        <source>releasing</source>
        <translation>해정 중</translation>
    </message>
    <message>
        <source>replies</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>requested</source>
        <translation>요청됨</translation>
    </message>
    <message>
        <source>retransmissions</source>
        <translation>재전송</translation>
    </message>
    <message>
        <source>retries</source>
        <translation>재시도</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>반위</translation>
    </message>
    <message>
        <source>ring</source>
        <translation>링</translation>
    </message>
    <message>
        <source>rotation</source>
        <translation>회전 시간</translation>
    </message>
    <message>
        <source>rotations</source>
        <translation>회전 수</translation>
    </message>
    <message>
        <source>route</source>
        <translation>진로</translation>
    </message>
    <message>
        <source>route-locked</source>
        <translation>진로쇄정</translation>
    </message>
    <message>
        <source>running</source>
        <translation>진행 중</translation>
    </message>
    <message>
        <source>scan_ms</source>
        <translation>스캔 시간(ms)</translation>
    </message>
    <message>
        <source>selector</source>
        <translation>셀렉터</translation>
    </message>
    <message>
        <source>set</source>
        <translation>설정됨</translation>
    </message>
    <message>
        <source>several-tokens</source>
        <translation>토큰 중복</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>신호기</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>무응답</translation>
    </message>
    <message>
        <source>slave</source>
        <translation>슬레이브</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>갱신 중단</translation>
    </message>
    <message>
        <source>standard</source>
        <translation>표준</translation>
    </message>
    <message>
        <source>starting</source>
        <translation>기동 중</translation>
    </message>
    <message>
        <source>state</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>station</source>
        <translation>스테이션</translation>
    </message>
    <message>
        <source>station-joined</source>
        <translation>스테이션 추가</translation>
    </message>
    <message>
        <source>station-left</source>
        <translation>스테이션 이탈</translation>
    </message>
    <message>
        <source>status</source>
        <translation>상태 워드</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>정지</translation>
    </message>
    <message>
        <source>switch</source>
        <translation>선로전환기</translation>
    </message>
    <message>
        <source>timeouts</source>
        <translation>시간 초과</translation>
    </message>
    <message>
        <source>token</source>
        <translation>토큰</translation>
    </message>
    <message>
        <source>token-lost</source>
        <translation>토큰 상실</translation>
    </message>
    <message>
        <source>token-lost-in-passing</source>
        <translation>전달 중 토큰 상실</translation>
    </message>
    <message>
        <source>track</source>
        <translation>궤도</translation>
    </message>
    <message>
        <source>train</source>
        <translation>열차번호</translation>
    </message>
    <message>
        <source>transfers</source>
        <translation>이양 수</translation>
    </message>
    <message>
        <source>transponder</source>
        <translation>중계기</translation>
    </message>
    <message>
        <source>transponders</source>
        <translation>중계기 수</translation>
    </message>
    <message>
        <source>true</source>
        <translation>참</translation>
    </message>
    <message>
        <source>trusted_line</source>
        <translation>수신 회선</translation>
    </message>
    <message>
        <source>unconfigured</source>
        <translation>미구성</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>미정의</translation>
    </message>
    <message>
        <source>undetected</source>
        <translation>미검지</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>판독 불가</translation>
    </message>
    <message>
        <source>updates</source>
        <translation>갱신</translation>
    </message>
    <message>
        <source>value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>waiting-for-parameters</source>
        <translation>파라미터 대기</translation>
    </message>
    <message>
        <source>waiting-to-join</source>
        <translation>참여 대기</translation>
    </message>
    <message>
        <source>walk-test</source>
        <translation>순회시험</translation>
    </message>
    <message>
        <source>normal</source>
        <comment>a switch&apos;s position</comment>
        <translation>정위</translation>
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
        <translation>응답 중</translation>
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
    <message>
        <source>Too many arguments. Write: %1</source>
        <translation>인수가 너무 많습니다. 형식: %1</translation>
    </message>
    <message>
        <source>%1 must be up to %2 bytes in hex, such as &quot;0F 80&quot;, not &quot;%3&quot;.</source>
        <translation>%1은(는) &quot;0F 80&quot;과 같은 %2바이트 이하의 16진수여야 합니다. 입력값: &quot;%3&quot;</translation>
    </message>
    <message>
        <source>Ready check</source>
        <translation>준비 확인</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>정지 중</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>실패</translation>
    </message>
    <message>
        <source>%1 failed: %2.</source>
        <translation>%1 실패: %2.</translation>
    </message>
    <message>
        <source>the slave answered %1</source>
        <translation>슬레이브의 응답은 %1</translation>
    </message>
    <message>
        <source>its replies are damaged; two stations may share the address</source>
        <translation>응답이 손상됨. 두 스테이션이 같은 주소를 쓰고 있을 수 있음</translation>
    </message>
    <message>
        <source>no answer; check the address, the baud rate, the wiring and the slot time</source>
        <translation>응답 없음. 주소, 전송 속도, 배선, 슬롯 시간 확인 필요</translation>
    </message>
    <message>
        <source>its reply is no DP diagnosis</source>
        <translation>응답이 DP 진단이 아님</translation>
    </message>
    <message>
        <source>it is locked by master %1</source>
        <translation>마스터 %1이(가) 점유 중</translation>
    </message>
    <message>
        <source>it asks for parameters again; its watchdog may be shorter than a token rotation</source>
        <translation>파라미터를 다시 요구함. 워치독이 토큰 회전 시간보다 짧을 수 있음</translation>
    </message>
    <message>
        <source>it sent %1 B of inputs instead of %2</source>
        <translation>입력을 %2 B가 아닌 %1 B 보냄</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>전송함</translation>
    </message>
    <message>
        <source>short acknowledgement</source>
        <translation>단축 확인 응답</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>응답 없음</translation>
    </message>
    <message>
        <source>only damaged replies</source>
        <translation>손상된 응답만 수신</translation>
    </message>
    <message>
        <source>this PC is not in the ring</source>
        <translation>이 PC가 링에 참여하지 않음</translation>
    </message>
    <message>
        <source>Another station uses this address.</source>
        <translation>다른 스테이션이 이 주소를 사용합니다.</translation>
    </message>
    <message>
        <source>The station does not hear its own token.</source>
        <translation>스테이션이 자신이 보낸 토큰을 수신하지 못합니다.</translation>
    </message>
    <message>
        <source>The line is never idle.</source>
        <translation>회선에 휴지 구간이 없습니다.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, %2행: %3</translation>
    </message>
    <message>
        <source>%1 needs a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1에는 %2부터 %3까지의 수가 필요합니다. 입력값: &quot;%4&quot;</translation>
    </message>
    <message>
        <source>%1 has more bytes than fit into a frame.</source>
        <translation>%1의 바이트 수가 한 프레임의 한도를 넘습니다.</translation>
    </message>
    <message>
        <source>%1 is not closed by %2. The file may be cut short.</source>
        <translation>%1이(가) %2(으)로 닫히지 않았습니다. 파일이 잘렸을 수 있습니다.</translation>
    </message>
    <message>
        <source>A quotation mark is not closed, so the text runs to the end of the line.</source>
        <translation>따옴표가 닫히지 않아 줄 끝까지를 문자열로 읽었습니다.</translation>
    </message>
    <message>
        <source>%1 has no Ident_Number. The file may be cut short.</source>
        <translation>%1에 Ident_Number가 없습니다. 파일이 잘렸을 수 있습니다.</translation>
    </message>
    <message>
        <source>There is no module, so the device cannot be configured from this file.</source>
        <translation>모듈이 없어 이 파일로는 장치를 구성할 수 없습니다.</translation>
    </message>
    <message>
        <source>Keywords that a DP-V0 start-up does not need were passed over: %1.</source>
        <translation>DP-V0 기동에 필요 없는 키워드는 건너뛰었습니다: %1.</translation>
    </message>
    <message>
        <source>The parameter has no type.</source>
        <translation>파라미터에 형식이 없습니다.</translation>
    </message>
    <message>
        <source>The texts for &quot;%1&quot; are not defined, so its values are shown as numbers.</source>
        <translation>&quot;%1&quot;의 문구가 정의되지 않아 값을 숫자로 표시합니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a parameter type.</source>
        <translation>&quot;%1&quot;은(는) 파라미터 형식이 아닙니다.</translation>
    </message>
    <message>
        <source>EndModule has no Module before it.</source>
        <translation>EndModule 앞에 Module이 없습니다.</translation>
    </message>
    <message>
        <source>A module needs a name in quotation marks, then its bytes.</source>
        <translation>모듈에는 따옴표로 묶은 이름과 구성 바이트가 필요합니다.</translation>
    </message>
    <message>
        <source>The identifier of module &quot;%1&quot; announces more bytes than it has.</source>
        <translation>모듈 &quot;%1&quot;의 식별자가 실제보다 많은 바이트를 지정합니다.</translation>
    </message>
    <message>
        <source>Module &quot;%1&quot; needs PROFIsafe parameters, which Fieldwatch does not build.</source>
        <translation>모듈 &quot;%1&quot;에는 PROFIsafe 파라미터가 필요하지만 Fieldwatch는 이를 만들지 않습니다.</translation>
    </message>
    <message>
        <source>Module &quot;%1&quot; has parameters beyond its stated length of %2 B. They are left out.</source>
        <translation>모듈 &quot;%1&quot;에 지정된 길이 %2 B를 넘는 파라미터가 있어 제외했습니다.</translation>
    </message>
    <message>
        <source>Parameter %1 is not defined, so its bits keep their constant value.</source>
        <translation>파라미터 %1이(가) 정의되지 않아 해당 비트는 상수 값을 유지합니다.</translation>
    </message>
    <message>
        <source>A diagnosis text is left out. %1</source>
        <translation>진단 문구 하나를 제외했습니다. %1</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MiB, which no GSD file is.</source>
        <translation>%1은(는) %2 MiB보다 커서 GSD 파일로 볼 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 is not a PROFIBUS GSD file: it has no line &quot;#Profibus_DP&quot;.</source>
        <translation>%1은(는) PROFIBUS GSD 파일이 아닙니다. &quot;#Profibus_DP&quot; 줄이 없습니다.</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>슬레이브</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>스테이션</translation>
    </message>
    <message>
        <source>Fault present</source>
        <translation>고장 발생</translation>
    </message>
    <message>
        <source>Transceiver</source>
        <translation>송수신기</translation>
    </message>
    <message>
        <source>Hears nothing</source>
        <translation>수신 불가</translation>
    </message>
    <message>
        <source>Sends nothing</source>
        <translation>송신 불가</translation>
    </message>
    <message>
        <source>Never stops sending</source>
        <translation>연속 송신</translation>
    </message>
    <message>
        <source>Sound again</source>
        <translation>정상 복구</translation>
    </message>
    <message>
        <source>Bytes in hex</source>
        <translation>바이트(16진수)</translation>
    </message>
    <message>
        <source>Switch a station off</source>
        <translation>스테이션 전원 끄기</translation>
    </message>
    <message>
        <source>Switch a station on, or add a master</source>
        <translation>스테이션 전원 켜기 또는 마스터 추가</translation>
    </message>
    <message>
        <source>Channel fault in a slave</source>
        <translation>슬레이브 채널 고장</translation>
    </message>
    <message>
        <source>Wrong module in a slave</source>
        <translation>슬레이브에 잘못된 모듈 장착</translation>
    </message>
    <message>
        <source>Wrong device at an address</source>
        <translation>주소에 잘못된 장치 연결</translation>
    </message>
    <message>
        <source>Fix a slave&apos;s inputs</source>
        <translation>슬레이브 입력 고정</translation>
    </message>
    <message>
        <source>Noise on the line</source>
        <translation>회선 잡음</translation>
    </message>
    <message>
        <source>Repair everything</source>
        <translation>모두 복구</translation>
    </message>
    <message>
        <source>Read the diagnosis of slave %1</source>
        <translation>슬레이브 %1 진단 읽기</translation>
    </message>
    <message>
        <source>Stop slave %1 and clear its outputs</source>
        <translation>슬레이브 %1 정지 및 출력 소거</translation>
    </message>
    <message>
        <source>Set the outputs of slave %1 to %2</source>
        <translation>슬레이브 %1의 출력을 %2(으)로 설정</translation>
    </message>
    <message>
        <source>Whatever is wired to these outputs will move. Make sure that nobody is in danger.</source>
        <translation>이 출력에 연결된 설비가 동작합니다. 위험한 위치에 사람이 없는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Change the address of slave %1 to %2</source>
        <translation>슬레이브 %1의 주소를 %2(으)로 변경</translation>
    </message>
    <message>
        <source>The slave keeps the new address. A master that expects it at the old one will not find it.</source>
        <translation>슬레이브는 새 주소를 유지합니다. 이전 주소로 찾는 마스터는 이 슬레이브를 찾지 못합니다.</translation>
    </message>
    <message>
        <source>Set the watchdog of slave %1 to %2 ms</source>
        <translation>슬레이브 %1의 워치독을 %2 ms로 설정</translation>
    </message>
    <message>
        <source>With no watchdog, the outputs stay on if this PC or the cable fails.</source>
        <translation>워치독이 없으면 이 PC나 케이블에 장애가 생겨도 출력이 그대로 유지됩니다.</translation>
    </message>
    <message>
        <source>The slave starts anew, and its outputs are cleared.</source>
        <translation>슬레이브가 다시 기동하며 출력이 소거됩니다.</translation>
    </message>
    <message>
        <source>Set the minimum response delay of slave %1 to %2 bit times</source>
        <translation>슬레이브 %1의 최소 응답 지연을 %2 비트 시간으로 설정</translation>
    </message>
    <message>
        <source>A master whose slot time is shorter than this will lose the slave.</source>
        <translation>슬롯 시간이 이보다 짧은 마스터는 이 슬레이브와 통신하지 못합니다.</translation>
    </message>
    <message>
        <source>Send %1 to station %2, SAP %3: %4</source>
        <translation>스테이션 %2의 SAP %3에 %1 전송: %4</translation>
    </message>
    <message>
        <source>The bytes go out unchecked, and may change the station or its outputs.</source>
        <translation>바이트가 검사 없이 전송되며 스테이션이나 그 출력을 바꿀 수 있습니다.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>서비스</translation>
    </message>
    <message>
        <source>Join the ring</source>
        <translation>링에 참여</translation>
    </message>
    <message>
        <source>Leave the ring</source>
        <translation>링에서 나가기</translation>
    </message>
    <message>
        <source>Scan the addresses</source>
        <translation>주소 스캔</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>시작 주소</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>끝 주소</translation>
    </message>
    <message>
        <source>Start a slave from its GSD file</source>
        <translation>GSD 파일로 슬레이브 기동</translation>
    </message>
    <message>
        <source>GSD file, module=NAME and PARAMETER=CHOICE</source>
        <translation>GSD 파일, module=이름, 파라미터=선택값</translation>
    </message>
    <message>
        <source>Stop a slave</source>
        <translation>슬레이브 정지</translation>
    </message>
    <message>
        <source>Set a slave&apos;s outputs</source>
        <translation>슬레이브 출력 설정</translation>
    </message>
    <message>
        <source>Change a slave&apos;s address</source>
        <translation>슬레이브 주소 변경</translation>
    </message>
    <message>
        <source>Change a slave&apos;s watchdog</source>
        <translation>슬레이브 워치독 변경</translation>
    </message>
    <message>
        <source>Change a slave&apos;s minimum response delay</source>
        <translation>슬레이브 최소 응답 지연 변경</translation>
    </message>
    <message>
        <source>Read a slave&apos;s diagnosis</source>
        <translation>슬레이브 진단 읽기</translation>
    </message>
    <message>
        <source>Send one FDL request</source>
        <translation>FDL 요구 한 번 전송</translation>
    </message>
    <message>
        <source>SAP, or -1 for none</source>
        <translation>SAP(없으면 -1)</translation>
    </message>
    <message>
        <source>The slaves that this PC runs are stopped, and their outputs cleared.</source>
        <translation>이 PC가 운전하는 슬레이브가 정지되고 출력이 소거됩니다.</translation>
    </message>
    <message>
        <source>The first address must not be above the last.</source>
        <translation>시작 주소는 끝 주소보다 클 수 없습니다.</translation>
    </message>
    <message>
        <source>Scan addresses %1 to %2</source>
        <translation>주소 %1~%2 스캔</translation>
    </message>
    <message>
        <source>Start slave %1 as %2 (%3)</source>
        <translation>슬레이브 %1을(를) %2(%3)(으)로 기동</translation>
    </message>
    <message>
        <source>This PC takes the slave over, with all its outputs at zero.</source>
        <translation>이 PC가 모든 출력을 0으로 하여 슬레이브를 점유합니다.</translation>
    </message>
    <message>
        <source>Only SDN can be sent to all stations.</source>
        <translation>모든 스테이션에 보낼 수 있는 것은 SDN뿐입니다.</translation>
    </message>
    <message>
        <source>No simulated station has address %1.</source>
        <translation>주소가 %1인 모의 스테이션이 없습니다.</translation>
    </message>
    <message>
        <source>This fault needs a running master at address %1, and a second one.</source>
        <translation>이 고장에는 주소 %1의 동작 중인 마스터와 다른 마스터 하나가 필요합니다.</translation>
    </message>
    <message>
        <source>No simulated slave has address %1.</source>
        <translation>주소가 %1인 모의 슬레이브가 없습니다.</translation>
    </message>
    <message>
        <source>A master at address %1 would never be found, since the highest station address is %2.</source>
        <translation>최고 스테이션 주소가 %2이므로 주소 %1의 마스터는 발견되지 않습니다.</translation>
    </message>
    <message>
        <source>Address %1 is in use.</source>
        <translation>주소 %1은(는) 사용 중입니다.</translation>
    </message>
    <message>
        <source>Setting &quot;slave&quot;: %1</source>
        <translation>&quot;slave&quot; 설정: %1</translation>
    </message>
    <message>
        <source>The master&apos;s address must not be above highest-address.</source>
        <translation>마스터 주소는 highest-address보다 클 수 없습니다.</translation>
    </message>
    <message>
        <source>bit times</source>
        <translation>비트 시간</translation>
    </message>
    <message>
        <source>0 takes the preset&apos;s value.</source>
        <translation>0이면 프리셋 값을 사용합니다.</translation>
    </message>
    <message>
        <source>GSD files</source>
        <translation>GSD 파일</translation>
    </message>
    <message>
        <source>Files or folders. They turn ident numbers into names, and diagnosis into the vendor&apos;s words.</source>
        <translation>파일 또는 폴더입니다. 식별 번호를 장치 이름으로, 진단을 제조사의 문구로 표시합니다.</translation>
    </message>
    <message>
        <source>This PC&apos;s address</source>
        <translation>이 PC의 주소</translation>
    </message>
    <message>
        <source>Join the ring at once</source>
        <translation>바로 링에 참여</translation>
    </message>
    <message>
        <source>Otherwise the link only listens until it is told to join.</source>
        <translation>끄면 참여 명령이 있을 때까지 수신만 합니다.</translation>
    </message>
    <message>
        <source>Bus parameters</source>
        <translation>버스 파라미터</translation>
    </message>
    <message>
        <source>All masters of a ring need the same slot time.</source>
        <translation>한 링의 모든 마스터는 슬롯 시간이 같아야 합니다.</translation>
    </message>
    <message>
        <source>Slot time</source>
        <translation>슬롯 시간</translation>
    </message>
    <message>
        <source>Target rotation time</source>
        <translation>목표 회전 시간</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>재시도 횟수</translation>
    </message>
    <message>
        <source>GAP update factor</source>
        <translation>GAP 갱신 계수</translation>
    </message>
    <message>
        <source>Highest station address</source>
        <translation>최고 스테이션 주소</translation>
    </message>
    <message>
        <source>Listen before sending</source>
        <translation>송신 전 청취 시간</translation>
    </message>
    <message>
        <source>Slave to start or simulate</source>
        <translation>기동하거나 모의할 슬레이브</translation>
    </message>
    <message>
        <source>Its address, its GSD file and its modules, such as: 8 device.gsd &quot;module=4 DI&quot;. A master starts it. A simulator plays it in place of a whole bus.</source>
        <translation>주소, GSD 파일, 모듈을 적습니다. 예: 8 device.gsd &quot;module=4 DI&quot;. 마스터는 이 슬레이브를 기동하고, 시뮬레이터는 버스 전체 대신 이 슬레이브를 모의합니다.</translation>
    </message>
    <message>
        <source>Simulated masters</source>
        <translation>모의 마스터 수</translation>
    </message>
    <message>
        <source>Simulated slaves</source>
        <translation>모의 슬레이브 수</translation>
    </message>
    <message>
        <source>The six faults of the token ring, one after another</source>
        <translation>토큰 링의 여섯 가지 고장을 차례로</translation>
    </message>
    <message>
        <source>Slaves that fail in different ways</source>
        <translation>여러 가지 슬레이브 고장</translation>
    </message>
    <message>
        <source>A channel fault in one slave that comes and goes</source>
        <translation>한 슬레이브에서 발생과 복구를 반복하는 채널 고장</translation>
    </message>
    <message>
        <source>This PC is not in the ring, so it could not send.</source>
        <translation>이 PC가 링에 참여하지 않아 전송하지 못했습니다.</translation>
    </message>
    <message>
        <source>%1 to station %2: %3.</source>
        <translation>스테이션 %2에 보낸 %1: %3.</translation>
    </message>
    <message>
        <source>Station %1 is no DP slave.</source>
        <translation>스테이션 %1은(는) DP 슬레이브가 아닙니다.</translation>
    </message>
    <message>
        <source>A scan is running already.</source>
        <translation>이미 스캔 중입니다.</translation>
    </message>
    <message>
        <source>this PC</source>
        <translation>이 PC</translation>
    </message>
    <message>
        <source>Stations found: %1</source>
        <translation>발견한 스테이션: %1</translation>
    </message>
    <message>
        <source>Master %1 runs this slave. Stop it there first.</source>
        <translation>마스터 %1이(가) 이 슬레이브를 운전 중입니다. 먼저 그 마스터에서 정지하십시오.</translation>
    </message>
    <message>
        <source>The slave now answers at %2 instead of %1.</source>
        <translation>슬레이브가 이제 주소 %1 대신 %2에서 응답합니다.</translation>
    </message>
    <message>
        <source>The slave took the request, but does not answer at %1. Some devices change only at their next power-up.</source>
        <translation>슬레이브가 요구를 받았지만 주소 %1에서 응답하지 않습니다. 전원을 다시 켜야 바뀌는 장치도 있습니다.</translation>
    </message>
    <message>
        <source>The slave acknowledged it. DP has no way to read the value back.</source>
        <translation>슬레이브가 수신을 확인했습니다. DP에서는 이 값을 다시 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>There is no GSD file. Name one in the setting &quot;gsd&quot;.</source>
        <translation>GSD 파일이 없습니다. &quot;gsd&quot; 설정에 지정하십시오.</translation>
    </message>
    <message>
        <source>Name one GSD file after the address: %1.</source>
        <translation>주소 뒤에 GSD 파일 하나를 지정하십시오: %1.</translation>
    </message>
    <message>
        <source>%1 has no module &quot;%2&quot;. &quot;fieldwatch-cli inspect&quot; lists its modules.</source>
        <translation>%1에 &quot;%2&quot; 모듈이 없습니다. &quot;fieldwatch-cli inspect&quot;로 모듈 목록을 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 has no parameter &quot;%2&quot;. A parameter follows the module that it belongs to.</source>
        <translation>%1에 &quot;%2&quot; 파라미터가 없습니다. 파라미터는 해당 모듈 뒤에 적습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;. Use: %3.</source>
        <translation>&quot;%1&quot;에 &quot;%2&quot;을(를) 지정할 수 없습니다. 사용 가능한 값: %3.</translation>
    </message>
    <message>
        <source>Choose at least one module.</source>
        <translation>모듈을 하나 이상 선택하십시오.</translation>
    </message>
    <message>
        <source>modules</source>
        <translation>모듈</translation>
    </message>
    <message>
        <source>configuration bytes</source>
        <translation>구성 바이트</translation>
    </message>
    <message>
        <source>input bytes</source>
        <translation>입력 바이트</translation>
    </message>
    <message>
        <source>output bytes</source>
        <translation>출력 바이트</translation>
    </message>
    <message>
        <source>input and output bytes</source>
        <translation>입출력 바이트</translation>
    </message>
    <message>
        <source>parameter bytes</source>
        <translation>파라미터 바이트</translation>
    </message>
    <message>
        <source>Too many %1: %2, where the device takes %3.</source>
        <translation>%1 수가 너무 많습니다: %2(장치 한도 %3).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE. Put a name with blanks in quotation marks.</source>
        <translation>&quot;%1&quot;은(는) 이름=값 형식이 아닙니다. 공백이 있는 이름은 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>This fault needs the simulated bus. Leave the setting &quot;slave&quot; empty to get one.</source>
        <translation>이 고장에는 모의 버스가 필요합니다. &quot;slave&quot; 설정을 비워 두십시오.</translation>
    </message>
    <message>
        <source>This PC is not in the ring. Join it first.</source>
        <translation>이 PC는 링에 참여하지 않았습니다. 먼저 참여하십시오.</translation>
    </message>
    <message>
        <source>No master passes the token to this PC. Its address may be above their highest station address, or their slot time too short for it.</source>
        <translation>이 PC에 토큰을 넘기는 마스터가 없습니다. 주소가 최고 스테이션 주소보다 크거나 다른 마스터의 슬롯 시간이 너무 짧을 수 있습니다.</translation>
    </message>
    <message>
        <source>Address %1 is this PC&apos;s own.</source>
        <translation>주소 %1은(는) 이 PC의 주소입니다.</translation>
    </message>
    <message>
        <source>This PC does not run slave %1. Start it first.</source>
        <translation>이 PC는 슬레이브 %1을(를) 운전하고 있지 않습니다. 먼저 기동하십시오.</translation>
    </message>
    <message>
        <source>A later command took its place.</source>
        <translation>나중 명령으로 대체되었습니다.</translation>
    </message>
    <message>
        <source>The slave exchanges data.</source>
        <translation>슬레이브가 데이터를 교환합니다.</translation>
    </message>
    <message>
        <source>The start-up did not get past %1.</source>
        <translation>기동이 %1 단계를 넘지 못했습니다.</translation>
    </message>
    <message>
        <source>Slave %1 is not exchanging data.</source>
        <translation>슬레이브 %1은(는) 데이터 교환 중이 아닙니다.</translation>
    </message>
    <message>
        <source>Slave %1 has %2 B of outputs, not %3.</source>
        <translation>슬레이브 %1의 출력은 %3 B가 아니라 %2 B입니다.</translation>
    </message>
    <message>
        <source>The slave left data exchange, and its outputs are cleared.</source>
        <translation>슬레이브가 데이터 교환을 멈추어 출력이 소거되었습니다.</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>The slave did not take them in time, so zeros are sent instead.</source>
        <translation>슬레이브가 제때 받지 않아 대신 0을 보냅니다.</translation>
    </message>
    <message>
        <source>Line delay</source>
        <translation>전송 지연</translation>
    </message>
    <message>
        <source>Set-up time</source>
        <translation>셋업 시간</translation>
    </message>
    <message>
        <source>Transmitter fall time</source>
        <translation>송신기 하강 시간</translation>
    </message>
    <message>
        <source>Maximum response delay</source>
        <translation>최대 응답 지연</translation>
    </message>
    <message>
        <source>Initiator delay</source>
        <translation>요구측 지연</translation>
    </message>
    <message>
        <source>Slot time, at least</source>
        <translation>최소 슬롯 시간</translation>
    </message>
    <message>
        <source>Idle time before a request</source>
        <translation>요구 전 휴지 시간</translation>
    </message>
    <message>
        <source>Longest time with no idle line</source>
        <translation>휴지 없는 최장 시간</translation>
    </message>
    <message>
        <source>Safety margin</source>
        <translation>안전 여유</translation>
    </message>
    <message>
        <source>Idle time after a reply or token</source>
        <translation>응답·토큰 후 휴지 시간</translation>
    </message>
    <message>
        <source>Idle time after an SDN</source>
        <translation>SDN 후 휴지 시간</translation>
    </message>
    <message>
        <source>Wait for a reply</source>
        <translation>응답 대기 시간</translation>
    </message>
    <message>
        <source>Wait after passing the token</source>
        <translation>토큰 전달 후 대기 시간</translation>
    </message>
    <message>
        <source>Silence before claiming the token</source>
        <translation>토큰 생성 전 무통신 시간</translation>
    </message>
    <message>
        <source>DP defaults</source>
        <translation>DP 기본값</translation>
    </message>
    <message>
        <source>PC with a USB adapter</source>
        <translation>USB 어댑터를 쓰는 PC</translation>
    </message>
    <message>
        <source>The paper&apos;s 33 MHz board</source>
        <translation>논문의 33 MHz 보드</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>전송 속도</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>프리셋</translation>
    </message>
    <message>
        <source>The master&apos;s address</source>
        <translation>마스터 주소</translation>
    </message>
    <message>
        <source>In bit times, in place of the preset&apos;s value.</source>
        <translation>프리셋 값 대신 사용할 값(비트 시간)입니다.</translation>
    </message>
    <message>
        <source>PROFIBUS idle, slot and time-out times, in bit times</source>
        <translation>PROFIBUS 휴지·슬롯·타임아웃 시간(비트 시간)</translation>
    </message>
    <message>
        <source>A parameter is left out. %1</source>
        <translation>파라미터 하나를 제외했습니다. %1</translation>
    </message>
    <message>
        <source>A line that is silent for this long raises one alarm.</source>
        <translation>이 시간 동안 통신이 없으면 경보가 하나 발생합니다.</translation>
    </message>
    <message>
        <source>No other station on the bus may have it.</source>
        <translation>버스의 다른 스테이션과 겹치면 안 됩니다.</translation>
    </message>
    <message>
        <source>New masters are looked for up to this address.</source>
        <translation>이 주소까지 새 마스터를 찾습니다.</translation>
    </message>
    <message>
        <source>The link learns the bus for this long before it sends.</source>
        <translation>송신하기 전에 이 시간 동안 버스를 파악합니다.</translation>
    </message>
    <message>
        <source>Only the simulator uses it.</source>
        <translation>시뮬레이터에서만 사용합니다.</translation>
    </message>
</context>
<context>
    <name>RemoteText</name>
    <message>
        <source>Events come from two journals in turn. Two stations may have this name.</source>
        <translation>두 이력의 이벤트가 번갈아 들어옵니다. 두 스테이션이 이 이름을 함께 쓰고 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>The station has a new journal, so its event numbers start again.</source>
        <translation>스테이션의 이력이 새로 만들어져 이벤트 번호가 처음부터 다시 시작합니다.</translation>
    </message>
    <message>
        <source>The station&apos;s first %1 events are not copied. They are in its own journal.</source>
        <translation>스테이션의 처음 이벤트 %1건은 복사하지 않습니다. 스테이션의 이력에 있습니다.</translation>
    </message>
    <message>
        <source>The station&apos;s journal was put back to an earlier state, so some event numbers come again.</source>
        <translation>스테이션의 이력이 이전 상태로 복원되어 일부 이벤트 번호가 다시 쓰입니다.</translation>
    </message>
    <message>
        <source>The missing events have arrived.</source>
        <translation>누락되었던 이벤트가 도착했습니다.</translation>
    </message>
    <message>
        <source>Gap: the station&apos;s events %1 to %2 have not arrived.</source>
        <translation>누락: 스테이션의 이벤트 %1~%2번이 도착하지 않았습니다.</translation>
    </message>
    <message>
        <source>Gap: the station&apos;s events %1 to %2 are no longer in its journal.</source>
        <translation>누락: 스테이션의 이벤트 %1~%2번이 그 이력에 더 이상 없습니다.</translation>
    </message>
    <message>
        <source>It is damaged.</source>
        <translation>손상된 메시지입니다.</translation>
    </message>
    <message>
        <source>It is from a newer Fieldwatch. Update this one.</source>
        <translation>더 새로운 Fieldwatch가 보낸 것입니다. 이 프로그램을 업데이트하십시오.</translation>
    </message>
    <message>
        <source>%1 is left out, since it is compressed or refers to other files.</source>
        <translation>%1은(는) 압축되어 있거나 다른 파일을 참조하므로 제외했습니다.</translation>
    </message>
    <message>
        <source>It is not a JSON object.</source>
        <translation>JSON 객체가 아닙니다.</translation>
    </message>
    <message>
        <source>Its &quot;%1&quot; is missing or wrong.</source>
        <translation>&quot;%1&quot; 값이 없거나 잘못되었습니다.</translation>
    </message>
    <message>
        <source>Its &quot;%1&quot; has more than %2 entries.</source>
        <translation>&quot;%1&quot;의 항목이 %2개를 넘습니다.</translation>
    </message>
    <message>
        <source>It has %1 bytes, and the limit is %2.</source>
        <translation>크기가 %1바이트로 한도 %2바이트를 넘습니다.</translation>
    </message>
    <message>
        <source>It is neither &quot;online&quot; nor &quot;offline&quot;.</source>
        <translation>&quot;online&quot;도 &quot;offline&quot;도 아닙니다.</translation>
    </message>
    <message>
        <source>Cannot read the password file %1: %2</source>
        <translation>비밀번호 파일 %1을(를) 읽을 수 없습니다: %2</translation>
    </message>
    <message>
        <source>The password file %1 is open to other users. Run: chmod 600 %1</source>
        <translation>비밀번호 파일 %1에 다른 사용자가 접근할 수 있습니다. 다음을 실행하십시오: chmod 600 %1</translation>
    </message>
    <message>
        <source>Station &quot;%1&quot; is offline. Its alarms cannot arrive.</source>
        <translation>스테이션 &quot;%1&quot;이(가) 오프라인입니다. 경보를 받을 수 없습니다.</translation>
    </message>
    <message>
        <source>Station &quot;%1&quot; has gone quiet. Its alarms cannot arrive.</source>
        <translation>스테이션 &quot;%1&quot;의 응답이 끊겼습니다. 경보를 받을 수 없습니다.</translation>
    </message>
    <message>
        <source>The station has too many alarms on the list.</source>
        <translation>목록에 이 스테이션의 경보가 너무 많습니다.</translation>
    </message>
    <message>
        <source>A message on %1 was refused. %2</source>
        <translation>%1의 메시지를 거부했습니다. %2</translation>
    </message>
</context>
<context>
    <name>ReportText</name>
    <message>
        <source>%1 of %2 expected found</source>
        <translation>대상 %2개 중 %1개 확인</translation>
    </message>
    <message>
        <source>%1 found, with no list to compare with</source>
        <translation>%1개 확인, 대조할 목록 없음</translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation>누락 %1개</translation>
    </message>
    <message>
        <source>%1 with a fault</source>
        <translation>고장 %1개</translation>
    </message>
    <message>
        <source>%1 unknown</source>
        <translation>알 수 없음 %1개</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>예</translation>
    </message>
    <message>
        <source>No</source>
        <translation>아니요</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>횟수</translation>
    </message>
    <message>
        <source>%1 counted</source>
        <translation>%1회 발생</translation>
    </message>
    <message>
        <source>None counted</source>
        <translation>발생 없음</translation>
    </message>
    <message>
        <source>Unknown: no traffic was heard</source>
        <translation>알 수 없음: 수신된 트래픽이 없습니다</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>대상</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>표시정보 수신</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>미수신</translation>
    </message>
    <message>
        <source>Not listed</source>
        <translation>목록에 없음</translation>
    </message>
    <message>
        <source>Bit checklist</source>
        <translation>비트 점검표</translation>
    </message>
    <message>
        <source>The engineer ticks each bit twice: once seen on, and once seen off.</source>
        <translation>비트마다 켜짐과 꺼짐을 한 번씩 엔지니어가 확인합니다.</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>Ticked on</source>
        <translation>켜짐 확인</translation>
    </message>
    <message>
        <source>Ticked off</source>
        <translation>꺼짐 확인</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>미확인</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>%1 of %2 checks ticked</source>
        <translation>점검 %2건 중 %1건 확인</translation>
    </message>
    <message>
        <source>Transmission errors</source>
        <translation>전송 오류</translation>
    </message>
    <message>
        <source>Retransmissions</source>
        <translation>재전송</translation>
    </message>
    <message>
        <source>Negative acknowledgements (NAK)</source>
        <translation>부정 응답(NAK)</translation>
    </message>
    <message>
        <source>Rejected frames</source>
        <translation>거부된 프레임</translation>
    </message>
    <message>
        <source>Link failures</source>
        <translation>통신고장</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>스테이션</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>Loop panels</source>
        <translation>중계반</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>중계반</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Transponders</source>
        <translation>중계기</translation>
    </message>
    <message>
        <source>The cells list addresses.</source>
        <translation>각 칸의 숫자는 주소입니다.</translation>
    </message>
    <message>
        <source>Answering</source>
        <translation>응답 중</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>무응답</translation>
    </message>
    <message>
        <source>Missed replies</source>
        <translation>응답 누락</translation>
    </message>
    <message>
        <source>Walk test</source>
        <translation>순회시험</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>층</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>구역</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>통과</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>미시험</translation>
    </message>
    <message>
        <source>%1 of %2 inputs passed</source>
        <translation>입력 %2개 중 %1개 통과</translation>
    </message>
    <message>
        <source>Inhibited points</source>
        <translation>입출력 정지</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>%1 inhibited</source>
        <translation>%1개 정지 중</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>응답 없음</translation>
    </message>
    <message>
        <source>No heartbeat</source>
        <translation>하트비트 없음</translation>
    </message>
    <message>
        <source>State not read</source>
        <translation>상태 읽지 않음</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Neuron ID</source>
        <translation>뉴런 ID</translation>
    </message>
    <message>
        <source>Program ID</source>
        <translation>프로그램 ID</translation>
    </message>
    <message>
        <source>The devices&apos; own error counters</source>
        <translation>장치 자체의 오류 카운터</translation>
    </message>
    <message>
        <source>As last read. Each device counts from its last reset or clearing.</source>
        <translation>마지막으로 읽은 값입니다. 각 장치는 마지막 리셋이나 초기화 이후부터 셉니다.</translation>
    </message>
    <message>
        <source>Devices with errors: %1; not read: %2</source>
        <translation>오류가 있는 장치 %1대, 읽지 않은 장치 %2대</translation>
    </message>
    <message>
        <source>Changed properties</source>
        <translation>변경한 속성</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>User</source>
        <translation>사용자</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>이전 값</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>새 값</translation>
    </message>
    <message>
        <source>Read back</source>
        <translation>다시 읽어 확인</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>확인되지 않음</translation>
    </message>
    <message>
        <source>The journal has no change in this period.</source>
        <translation>이 기간의 이력에 변경 기록이 없습니다.</translation>
    </message>
    <message>
        <source>%1 of %2 changes read back</source>
        <translation>변경 %2건 중 %1건을 다시 읽어 확인</translation>
    </message>
    <message>
        <source>Channel errors</source>
        <translation>채널 오류</translation>
    </message>
    <message>
        <source>Damaged frames</source>
        <translation>손상 프레임</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>수신 없음</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>Reports trouble</source>
        <translation>이상 보고</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>있음</translation>
    </message>
    <message>
        <source>The sources and sinks of the port list are expected.</source>
        <translation>포트 목록의 소스와 싱크가 대상입니다.</translation>
    </message>
    <message>
        <source>Status flags</source>
        <translation>상태 플래그</translation>
    </message>
    <message>
        <source>Fresh</source>
        <translation>갱신 중</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>소스 없음</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>갱신 중단</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>계획 주기</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>주기</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>누락</translation>
    </message>
    <message>
        <source>Damaged replies</source>
        <translation>손상된 응답</translation>
    </message>
    <message>
        <source>Unreadable telegrams</source>
        <translation>읽을 수 없는 텔레그램</translation>
    </message>
    <message>
        <source>Master outages</source>
        <translation>마스터 중단</translation>
    </message>
    <message>
        <source>Damaged or missing on line %1</source>
        <translation>선로 %1의 손상 또는 누락</translation>
    </message>
    <message>
        <source>Bus errors</source>
        <translation>버스 오류</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>슬레이브</translation>
    </message>
    <message>
        <source>A slave is expected if a master on the bus asks for it, or if this link&apos;s settings name it.</source>
        <translation>버스의 마스터가 요청하거나 이 링크의 설정에 지정된 슬레이브가 대상입니다.</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>재시도</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>시운전 보고서</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>The report is saved as %1.</source>
        <translation>보고서를 저장했습니다: %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>No PDF viewer was found.</source>
        <translation>PDF 뷰어를 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>보고서 저장</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 파일 (*.pdf)</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>보고서 작성 중</translation>
    </message>
    <message>
        <source>Commissioning report saved as %1</source>
        <translation>시운전 보고서 저장: %1</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>PDF로 저장…</translation>
    </message>
    <message>
        <source>List every point of the checklists</source>
        <translation>점검표의 모든 포인트 수록</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>현장</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>발주처</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>엔지니어</translation>
    </message>
    <message>
        <source>Work since</source>
        <translation>작업 시작</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>비고</translation>
    </message>
    <message>
        <source>Stations, counts and alarms are taken as they are now. Tests and changes come from the journal, so set &quot;Work since&quot; to when the work on this site began.</source>
        <translation>스테이션, 횟수, 경보는 현재 상태를 싣습니다. 시험과 변경 내역은 이력에서 가져오므로 &quot;작업 시작&quot;을 이 현장의 작업을 시작한 때로 맞추십시오.</translation>
    </message>
    <message>
        <source>Name the site. It heads every page.</source>
        <translation>현장 이름을 입력하십시오. 모든 쪽의 머리글에 들어갑니다.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (계속)</translation>
    </message>
    <message>
        <source>Built-in simulator</source>
        <translation>내장 시뮬레이터</translation>
    </message>
    <message>
        <source>USB adapter</source>
        <translation>USB 어댑터</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>통신 설정</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>역할</translation>
    </message>
    <message>
        <source>Remove the RS-485 echo</source>
        <translation>RS-485 에코 제거</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>연결</translation>
    </message>
    <message>
        <source>Port open since</source>
        <translation>포트 연결 시각</translation>
    </message>
    <message>
        <source>Last heard</source>
        <translation>최근 수신</translation>
    </message>
    <message>
        <source>Rejected bytes</source>
        <translation>불량 바이트</translation>
    </message>
    <message>
        <source>Not connected.</source>
        <translation>연결되지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 frames; %2 bytes rejected</source>
        <translation>프레임 %1개, 불량 바이트 %2개</translation>
    </message>
    <message>
        <source>%1 frames; no byte rejected</source>
        <translation>프레임 %1개, 불량 바이트 없음</translation>
    </message>
    <message>
        <source>The link has a communication alarm</source>
        <translation>링크에 통신이상 경보가 있습니다</translation>
    </message>
    <message>
        <source>The list of single points was left out.</source>
        <translation>포인트별 목록은 생략했습니다.</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>미해결 경보</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>발생</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>구분</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>경보</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>미해결 %1건</translation>
    </message>
    <message>
        <source>No alarm is open</source>
        <translation>미해결 경보 없음</translation>
    </message>
    <message>
        <source>None is listed, but not every link has been heard</source>
        <translation>목록에는 없으나 수신되지 않은 링크가 있습니다</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>점검 결과</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>점검 항목</translation>
    </message>
    <message>
        <source>In order: %1. To be looked into: %2. Unknown or incomplete: %3.</source>
        <translation>양호 %1건, 조치 필요 %2건, 알 수 없음 또는 미완료 %3건</translation>
    </message>
    <message>
        <source>State as of</source>
        <translation>기준 시각</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>프로토콜</translation>
    </message>
    <message>
        <source>The equipment of these links is simulated, so their results say nothing of a real installation: %1.</source>
        <translation>다음 링크의 설비는 시뮬레이션이므로 그 결과는 실제 설비와 무관합니다: %1.</translation>
    </message>
    <message>
        <source>Whole site</source>
        <translation>현장 전체</translation>
    </message>
    <message>
        <source>Accepted for the customer</source>
        <translation>발주처 인수자</translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation>시운전 담당자</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>성명</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>서명</translation>
    </message>
    <message>
        <source>Handover</source>
        <translation>인수인계</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>양호</translation>
    </message>
    <message>
        <source>A fault, or errors to be looked into</source>
        <translation>고장 또는 조치가 필요한 오류</translation>
    </message>
    <message>
        <source>Unknown, not tested or incomplete</source>
        <translation>알 수 없음, 미시험 또는 미완료</translation>
    </message>
    <message>
        <source>This report records what Fieldwatch saw on the links. Counts run from each link&apos;s last start. Fieldwatch is not an approved fire receiver or interlocking, and this report replaces no statutory inspection.</source>
        <translation>이 보고서는 Fieldwatch가 링크에서 관측한 내용을 기록한 것입니다. 횟수는 각 링크를 마지막으로 시작한 때부터 셉니다. Fieldwatch는 승인받은 화재 수신기나 연동장치가 아니며, 이 보고서는 법정 점검을 대신하지 않습니다.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2쪽</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>This system cannot make a PDF file.</source>
        <translation>이 시스템에서는 PDF 파일을 만들 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 more found</source>
        <translation>그 밖에 %1개 확인</translation>
    </message>
    <message>
        <source>On while sending</source>
        <translation>송신 중 켜짐</translation>
    </message>
    <message>
        <source>Off while sending</source>
        <translation>송신 중 꺼짐</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>찾지 못함</translation>
    </message>
</context>
<context>
    <name>TablePreviewText</name>
    <message>
        <source>Comma</source>
        <translation>쉼표</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>세미콜론</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>탭</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>인코딩</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>구분 기호</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>머리글 행</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>행 수</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>열: %1</translation>
    </message>
    <message>
        <source>Not used: %1</source>
        <translation>사용하지 않는 열: %1</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>행</translation>
    </message>
    <message>
        <source>No row could be read.</source>
        <translation>읽을 수 있는 행이 없습니다.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>The rows as they will be used</source>
        <translation>적용될 행</translation>
    </message>
    <message>
        <source>What to correct</source>
        <translation>고쳐야 할 내용</translation>
    </message>
    <message>
        <source>This table cannot be imported. Correct the file and choose it again.</source>
        <translation>이 표는 가져올 수 없습니다. 파일을 고친 뒤 다시 선택하십시오.</translation>
    </message>
    <message>
        <source>Every row was understood.</source>
        <translation>모든 행을 읽었습니다.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>가져오기</translation>
    </message>
    <message>
        <source>Detected</source>
        <translation>자동 감지</translation>
    </message>
    <message>
        <source>Choose the file&apos;s encoding below.</source>
        <translation>아래에서 파일의 인코딩을 선택하십시오.</translation>
    </message>
    <message>
        <source>The file does not state its encoding, so check the names. If a letter is wrong, choose the encoding below.</source>
        <translation>파일에 인코딩이 명시되어 있지 않으므로 이름을 확인하십시오. 글자가 잘못 보이면 아래에서 인코딩을 선택하십시오.</translation>
    </message>
    <message>
        <source>Check the names. A copy in UTF-8, %1, will be used; the file itself stays as it is.</source>
        <translation>이름을 확인하십시오. UTF-8 사본(%1)을 사용하며 원본 파일은 그대로 둡니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::Access</name>
    <message>
        <source>There is no account named &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 계정이 없습니다.</translation>
    </message>
    <message>
        <source>Only an engineer may do this.</source>
        <translation>엔지니어만 할 수 있습니다.</translation>
    </message>
    <message>
        <source>Only an operator or an engineer may do this.</source>
        <translation>운영자나 엔지니어만 할 수 있습니다.</translation>
    </message>
    <message>
        <source>This site has no accounts.</source>
        <translation>이 현장에는 계정이 없습니다.</translation>
    </message>
    <message>
        <source>Too many attempts have failed. Try again in %1 s.</source>
        <translation>실패한 횟수가 너무 많습니다. %1초 후에 다시 시도하십시오.</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>비밀번호 불일치</translation>
    </message>
    <message>
        <source>Unknown name</source>
        <translation>등록되지 않은 이름</translation>
    </message>
    <message>
        <source>The name or the password is wrong.</source>
        <translation>이름 또는 비밀번호가 맞지 않습니다.</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>로그인</translation>
    </message>
    <message>
        <source>Logged in (%1)</source>
        <translation>로그인함 (%1)</translation>
    </message>
    <message>
        <source>Logged out</source>
        <translation>로그아웃함</translation>
    </message>
    <message>
        <source>Logged out after %1 min without input</source>
        <translation>%1분 동안 입력이 없어 로그아웃함</translation>
    </message>
    <message>
        <source>Log in first.</source>
        <translation>먼저 로그인하십시오.</translation>
    </message>
    <message>
        <source>Change password</source>
        <translation>비밀번호 변경</translation>
    </message>
    <message>
        <source>Add the account %1 (%2)</source>
        <translation>%1 계정 추가 (%2)</translation>
    </message>
    <message>
        <source>Change the account %1 (%2) and its password</source>
        <translation>%1 계정(%2) 및 비밀번호 변경</translation>
    </message>
    <message>
        <source>Change the account %1 (%2)</source>
        <translation>%1 계정 변경 (%2)</translation>
    </message>
    <message>
        <source>Remove the account %1</source>
        <translation>%1 계정 삭제</translation>
    </message>
    <message>
        <source>Never log out an idle user</source>
        <translation>자동 로그아웃 사용 안 함</translation>
    </message>
    <message>
        <source>Log out an idle user after %1 min</source>
        <translation>%1분 동안 입력이 없으면 자동 로그아웃</translation>
    </message>
    <message>
        <source>Switch accounts off</source>
        <translation>계정 사용 중지</translation>
    </message>
    <message>
        <source>The site would be left without an engineer. Add another engineer first.</source>
        <translation>현장에 엔지니어가 남지 않게 됩니다. 먼저 다른 엔지니어를 추가하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::AccountControls</name>
    <message>
        <source>&amp;Account</source>
        <translation>계정(&amp;A)</translation>
    </message>
    <message>
        <source>Log in…</source>
        <translation>로그인…</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>로그아웃</translation>
    </message>
    <message>
        <source>Change password…</source>
        <translation>비밀번호 변경…</translation>
    </message>
    <message>
        <source>Manage accounts…</source>
        <translation>계정 관리…</translation>
    </message>
    <message>
        <source>Switch accounts on…</source>
        <translation>계정 사용 시작…</translation>
    </message>
    <message>
        <source>Not logged in</source>
        <translation>로그인 안 됨</translation>
    </message>
    <message>
        <source>Log in to act (Ctrl+L)</source>
        <translation>로그인 (Ctrl+L)</translation>
    </message>
    <message>
        <source>Manage accounts</source>
        <translation>계정 관리</translation>
    </message>
</context>
<context>
    <name>fieldwatch::AccountsEditor</name>
    <message>
        <source>Accounts</source>
        <translation>계정</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>사용자 이름</translation>
    </message>
    <message>
        <source>User role</source>
        <translation>권한 등급</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>권한</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>추가…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>변경…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>삭제…</translation>
    </message>
    <message>
        <source>Switch accounts off…</source>
        <translation>계정 사용 중지…</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>사용자</translation>
    </message>
    <message>
        <source> min</source>
        <translation>분</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>사용 안 함</translation>
    </message>
    <message>
        <source>Log out after no input for</source>
        <translation>입력이 없을 때 자동 로그아웃</translation>
    </message>
    <message>
        <source>Alarms show and sound all the same.</source>
        <translation>로그아웃되어도 경보 표시와 음향은 계속됩니다.</translation>
    </message>
    <message>
        <source>Remove an account</source>
        <translation>계정 삭제</translation>
    </message>
    <message>
        <source>Remove the account of %1?</source>
        <translation>%1 계정을 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>It is your own, so you are logged out.</source>
        <translation>본인 계정이므로 로그아웃됩니다.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Switch accounts off</source>
        <translation>계정 사용 중지</translation>
    </message>
    <message>
        <source>Remove all accounts of this site?</source>
        <translation>이 현장의 계정을 모두 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Anybody at this PC can then give every command and change every setting.</source>
        <translation>이 PC에서 누구나 모든 명령을 내리고 모든 설정을 바꿀 수 있게 됩니다.</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>사용 중지</translation>
    </message>
</context>
<context>
    <name>fieldwatch::AlarmBanner</name>
    <message>
        <source>%1: %2 listed, %3 unacknowledged</source>
        <translation>%1: %2건, 미확인 %3건</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>음향정지</translation>
    </message>
    <message>
        <source>Acknowledge all alarms (Ctrl+Enter)</source>
        <translation>모든 경보 확인 (Ctrl+Enter)</translation>
    </message>
    <message>
        <source>Stop the sound until the next new alarm (F12)</source>
        <translation>새 경보가 날 때까지 음향 정지 (F12)</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>경보 없음</translation>
    </message>
    <message>
        <source>%1 shelved</source>
        <translation>보류 %1건</translation>
    </message>
    <message>
        <source>Live supervision is running</source>
        <translation>실시간 감시 중</translation>
    </message>
    <message>
        <source>Nothing is supervised</source>
        <translation>감시 중인 대상 없음</translation>
    </message>
    <message>
        <source>No link is connected</source>
        <translation>연결된 링크 없음</translation>
    </message>
</context>
<context>
    <name>fieldwatch::AlarmDesk</name>
    <message>
        <source>Supervision goes on, and events wait in memory.</source>
        <translation>감시는 계속되며 이벤트는 메모리에서 대기합니다.</translation>
    </message>
    <message>
        <source>%1 events were lost while the journal could not keep up.</source>
        <translation>이력이 따라가지 못하는 동안 이벤트 %1개를 잃었습니다.</translation>
    </message>
    <message>
        <source>Sounder silenced</source>
        <translation>음향정지</translation>
    </message>
    <message>
        <source>The clock is %1 behind the journal&apos;s last entry. Entries keep their order, and shelving ends.</source>
        <translation>시계가 이력의 마지막 항목보다 %1 늦습니다. 항목의 순서는 유지되며 보류는 해제됩니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::AlarmPage</name>
    <message>
        <source>All categories</source>
        <translation>모든 구분</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>경보</translation>
    </message>
    <message>
        <source>Alarms at this moment</source>
        <translation>이 시점의 경보</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>구분</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>발생</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>경보</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>우선순위</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Show frame</source>
        <translation>프레임 보기</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Keep it out of the banner for a while. A fire cannot be shelved.</source>
        <translation>잠시 경보 표시줄에서 제외합니다. 화재는 보류할 수 없습니다.</translation>
    </message>
    <message>
        <source>Unshelve</source>
        <translation>보류 해제</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>For 15 minutes</source>
        <translation>15분 동안</translation>
    </message>
    <message>
        <source>For 1 hour</source>
        <translation>1시간 동안</translation>
    </message>
    <message>
        <source>For 8 hours</source>
        <translation>8시간 동안</translation>
    </message>
    <message>
        <source>For 24 hours</source>
        <translation>24시간 동안</translation>
    </message>
    <message>
        <source>No alarms. One stays here until its cause has gone and it is acknowledged.</source>
        <translation>경보가 없습니다. 경보는 원인이 사라지고 확인될 때까지 여기에 남습니다.</translation>
    </message>
    <message>
        <source>No alarm of this category. Choose &quot;All categories&quot; to see the others.</source>
        <translation>이 구분의 경보가 없습니다. 나머지는 &quot;모든 구분&quot;에서 보십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::BrokerDialog</name>
    <message>
        <source>Broker and control room</source>
        <translation>브로커와 관제실</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Use TLS, and check the broker&apos;s certificate</source>
        <translation>TLS를 쓰고 브로커의 인증서 확인</translation>
    </message>
    <message>
        <source>Those that the system trusts</source>
        <translation>시스템이 신뢰하는 기관</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>찾아보기…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Not saved with the site</source>
        <translation>현장에 저장되지 않음</translation>
    </message>
    <message>
        <source>Station: publish this site</source>
        <translation>스테이션: 이 현장을 게시</translation>
    </message>
    <message>
        <source>Control room: watch the stations</source>
        <translation>관제실: 스테이션들을 감시</translation>
    </message>
    <message>
        <source>No broker</source>
        <translation>브로커 사용 안 함</translation>
    </message>
    <message>
        <source>This PC is</source>
        <translation>이 PC의 역할</translation>
    </message>
    <message>
        <source>Station name</source>
        <translation>스테이션 이름</translation>
    </message>
    <message>
        <source>Broker</source>
        <translation>브로커</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>인증 기관</translation>
    </message>
    <message>
        <source>User</source>
        <translation>사용자</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>비밀번호</translation>
    </message>
    <message>
        <source>Without TLS, the password crosses the network in the clear.</source>
        <translation>TLS를 쓰지 않으면 비밀번호가 암호화되지 않은 채 네트워크로 전송됩니다.</translation>
    </message>
    <message>
        <source>This site keeps to itself.</source>
        <translation>이 현장은 단독으로 동작합니다.</translation>
    </message>
    <message>
        <source>Its alarms, events and traffic go to the broker. Nothing from the broker can send on a port.</source>
        <translation>경보, 이벤트, 트래픽을 브로커로 보냅니다. 브로커에서 오는 어떤 메시지도 포트로 송신하게 할 수 없습니다.</translation>
    </message>
    <message>
        <source>The alarms and events of all stations join this site&apos;s. Their links are view-only.</source>
        <translation>모든 스테이션의 경보와 이벤트를 이 현장의 것과 함께 표시합니다. 원격 링크는 보기 전용입니다.</translation>
    </message>
    <message>
        <source>The broker&apos;s password</source>
        <translation>브로커 비밀번호</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>연결</translation>
    </message>
</context>
<context>
    <name>fieldwatch::DescriptorPort</name>
    <message>
        <source>Cannot make a pseudo-terminal for the simulator: %1.</source>
        <translation>시뮬레이터용 가상 터미널을 만들 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1을(를) 읽을 수 없습니다: %2</translation>
    </message>
    <message>
        <source>The pipe %1 has ended. Start the program that feeds it again.</source>
        <translation>파이프 %1이(가) 끝났습니다. 데이터를 보내는 프로그램을 다시 시작하십시오.</translation>
    </message>
    <message>
        <source>%1 is a pipe, which can only be listened to.</source>
        <translation>%1은(는) 파이프이므로 수신만 할 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::EventTable</name>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변화</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>구분</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>이벤트</translation>
    </message>
    <message>
        <source>User</source>
        <translation>사용자</translation>
    </message>
    <message>
        <source>Replay ›</source>
        <translation>재생 ›</translation>
    </message>
</context>
<context>
    <name>fieldwatch::FaultDialog</name>
    <message>
        <source>Simulator of %1</source>
        <translation>%1 시뮬레이터</translation>
    </message>
    <message>
        <source>Inject</source>
        <translation>주입</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>This one has no settings.</source>
        <translation>이 항목에는 설정이 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::FilterEdit</name>
    <message>
        <source>Character %1: %2</source>
        <translation>%1번째 문자: %2</translation>
    </message>
    <message>
        <source>Filter, such as: source == 8 or not ok</source>
        <translation>필터, 예: source == 8 or not ok</translation>
    </message>
</context>
<context>
    <name>fieldwatch::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
</context>
<context>
    <name>fieldwatch::FrameDetails</name>
    <message>
        <source>Field</source>
        <translation>필드</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>불량</translation>
    </message>
    <message>
        <source>Filter: %1</source>
        <translation>필터: %1</translation>
    </message>
    <message>
        <source>Copy value</source>
        <translation>값 복사</translation>
    </message>
    <message>
        <source>Copy bytes</source>
        <translation>바이트 복사</translation>
    </message>
</context>
<context>
    <name>fieldwatch::FrameTable</name>
    <message>
        <source>No.</source>
        <translation>번호</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>From</source>
        <translation>송신지</translation>
    </message>
    <message>
        <source>To</source>
        <translation>목적지</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>This frame can no longer be read.</source>
        <translation>이 프레임은 더 이상 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>This input has no times.</source>
        <translation>이 입력에는 시각이 없습니다.</translation>
    </message>
    <message>
        <source>RX</source>
        <translation>RX</translation>
    </message>
    <message>
        <source>TX</source>
        <translation>TX</translation>
    </message>
</context>
<context>
    <name>fieldwatch::HexView</name>
    <message>
        <source>Bytes</source>
        <translation>바이트</translation>
    </message>
</context>
<context>
    <name>fieldwatch::JournalPage</name>
    <message>
        <source>Journal</source>
        <translation>이력</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV 내보내기…</translation>
    </message>
    <message>
        <source>Search text, point, link or user</source>
        <translation>내용, 포인트, 링크, 사용자 검색</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>전체 기간</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>최근 1시간</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>최근 24시간</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>최근 7일</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>최근 30일</translation>
    </message>
    <message>
        <source>All links</source>
        <translation>모든 링크</translation>
    </message>
    <message>
        <source>The journal is empty. Every alarm change and operator action will be listed here.</source>
        <translation>이력이 비어 있습니다. 모든 경보 변화와 조작이 여기에 나열됩니다.</translation>
    </message>
    <message>
        <source>No event matches. Widen the search or the filters.</source>
        <translation>일치하는 이벤트가 없습니다. 검색어나 필터를 넓히십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LineDriver</name>
    <message>
        <source>%1 takes no more data. Check the other end and its flow control.</source>
        <translation>%1이(가) 데이터를 더 받지 않습니다. 상대 쪽과 흐름 제어를 확인하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::Link</name>
    <message>
        <source>A second port is only for listening to both directions of a line.</source>
        <translation>두 번째 포트는 회선의 양방향을 수신할 때만 씁니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a USB identity. Choose the port again.</source>
        <translation>&quot;%1&quot;은(는) USB 식별자가 아닙니다. 포트를 다시 선택하십시오.</translation>
    </message>
    <message>
        <source>A simulator needs a port for the other side to connect to.</source>
        <translation>시뮬레이터에는 상대가 접속할 포트가 필요합니다.</translation>
    </message>
    <message>
        <source>%1 has no simulator. Choose a port.</source>
        <translation>%1에는 시뮬레이터가 없습니다. 포트를 선택하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LinkDialog</name>
    <message>
        <source>Link settings</source>
        <translation>링크 설정</translation>
    </message>
    <message>
        <source>Connect to a port</source>
        <translation>포트에 연결</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>연결</translation>
    </message>
    <message>
        <source>Remove the RS-485 echo</source>
        <translation>RS-485 에코 제거</translation>
    </message>
    <message>
        <source>Test connection</source>
        <translation>연결 시험</translation>
    </message>
    <message>
        <source>Use what was found</source>
        <translation>찾은 설정 사용</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>연결</translation>
    </message>
    <message>
        <source>Optional: the other direction</source>
        <translation>선택 사항: 반대 방향</translation>
    </message>
    <message>
        <source>For two-wire adapters that hand back what they send.</source>
        <translation>송신한 내용을 되돌려 주는 2선식 어댑터용입니다.</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>프로토콜</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Second port</source>
        <translation>두 번째 포트</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>전송 속도</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>문자 형식</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>역할</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>시나리오</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Protocol settings</source>
        <translation>프로토콜 설정</translation>
    </message>
    <message>
        <source>Default: %1</source>
        <translation>기본값: %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>This protocol has no settings in this role.</source>
        <translation>이 역할에서는 프로토콜 설정이 없습니다.</translation>
    </message>
    <message>
        <source>Select a setting to read what it does.</source>
        <translation>설정을 선택하면 설명이 표시됩니다.</translation>
    </message>
    <message>
        <source>No hardware is needed: the link runs on a pseudo-terminal, with simulated equipment at its far end.</source>
        <translation>하드웨어가 필요 없습니다. 링크가 가상 터미널에서 동작하고 반대쪽에는 모의 설비가 있습니다.</translation>
    </message>
    <message>
        <source>Fieldwatch will only listen, and send no byte on this port.</source>
        <translation>Fieldwatch는 이 포트에서 수신만 하고 한 바이트도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Fieldwatch will send on this port as soon as it is connected. Make sure that the network may have this master.</source>
        <translation>연결되는 즉시 Fieldwatch가 이 포트로 송신합니다. 네트워크에 이 마스터를 붙여도 되는지 확인하십시오.</translation>
    </message>
    <message>
        <source>Fieldwatch will answer on this port as the field equipment. Do not connect it to a network in service.</source>
        <translation>Fieldwatch가 이 포트에서 현장 설비로서 응답합니다. 운용 중인 네트워크에 연결하지 마십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a baud rate. Write a whole number, such as 19200.</source>
        <translation>&quot;%1&quot;은(는) 전송 속도가 아닙니다. 19200처럼 정수로 적으십시오.</translation>
    </message>
    <message>
        <source>Listening on %1. Nothing is sent.</source>
        <translation>%1에서 수신 중입니다. 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>RS-485 direction</source>
        <translation>RS-485 송수신 전환</translation>
    </message>
    <message>
        <source>ticked</source>
        <translation>선택함</translation>
    </message>
    <message>
        <source>not ticked</source>
        <translation>선택 안 함</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LinkPage</name>
    <message>
        <source>Bring it back</source>
        <translation>원래 창으로</translation>
    </message>
    <message>
        <source>This panel is in a window of its own.</source>
        <translation>이 패널은 별도의 창에 있습니다.</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>창 분리</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LinkWorker</name>
    <message>
        <source>Still in force: %1</source>
        <translation>계속 유지됨: %1</translation>
    </message>
    <message>
        <source>Ended by its time limit or by the settings: %1</source>
        <translation>제한 시간 또는 설정에 따라 종료됨: %1</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LiveBroker</name>
    <message>
        <source>The broker %1 needs a password. Give it under File &gt; Broker and control room.</source>
        <translation>브로커 %1에 비밀번호가 필요합니다. 파일 &gt; 브로커와 관제실에서 입력하십시오.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>스테이션</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>오프라인</translation>
    </message>
    <message>
        <source>Quiet</source>
        <translation>응답 없음</translation>
    </message>
    <message>
        <source>Last heard at %1</source>
        <translation>마지막 수신 %1</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>수신 없음</translation>
    </message>
    <message>
        <source>Events missing: %1</source>
        <translation>누락 이벤트 %1건</translation>
    </message>
    <message>
        <source>Messages refused: %1</source>
        <translation>거부한 메시지 %1건</translation>
    </message>
    <message>
        <source>Links: %1</source>
        <translation>링크 %1개</translation>
    </message>
    <message>
        <source>Forget the station</source>
        <translation>스테이션 지우기</translation>
    </message>
    <message>
        <source>Take &quot;%1&quot; off the overview?</source>
        <translation>&quot;%1&quot;을(를) 목록에서 지우시겠습니까?</translation>
    </message>
    <message>
        <source>Its alarms end, and its silence raises no other. It comes back when it is heard again.</source>
        <translation>이 스테이션의 경보가 끝나고, 응답이 없어도 경보를 내지 않습니다. 다시 수신되면 목록에 돌아옵니다.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Station forgotten</source>
        <translation>스테이션을 목록에서 지움</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LiveJournal</name>
    <message>
        <source>Export the journal</source>
        <translation>이력 내보내기</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LiveLink</name>
    <message>
        <source>Inject faults into the simulator</source>
        <translation>시뮬레이터에 고장 주입</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>시뮬레이터</translation>
    </message>
    <message>
        <source>This link&apos;s settings</source>
        <translation>이 링크의 설정</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>설정…</translation>
    </message>
    <message>
        <source>Detect from traffic…</source>
        <translation>트래픽에서 검출…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>삭제…</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>링크 삭제</translation>
    </message>
    <message>
        <source>Stop supervising &quot;%1&quot; and remove it from the site?</source>
        <translation>&quot;%1&quot;의 감시를 중지하고 현장에서 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>Its alarms leave the list. They stay in the journal.</source>
        <translation>이 링크의 경보는 목록에서 빠지지만 이력에는 남습니다.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>시뮬레이션</translation>
    </message>
    <message>
        <source>What is shown is %1 old.</source>
        <translation>표시 내용은 %1 전의 것입니다.</translation>
    </message>
    <message>
        <source>Waiting for traffic.</source>
        <translation>트래픽을 기다리는 중입니다.</translation>
    </message>
    <message>
        <source>The window fell behind and did not list %1 frames. They are in the recording.</source>
        <translation>창이 따라가지 못해 프레임 %1개를 나열하지 못했습니다. 기록 파일에는 들어 있습니다.</translation>
    </message>
    <message>
        <source>Execute</source>
        <translation>실행</translation>
    </message>
    <message>
        <source>No setting makes sense of the traffic so far. Check the baud rate, or wait for more frames.</source>
        <translation>지금까지의 트래픽에 맞는 설정이 없습니다. 전송 속도를 확인하거나 프레임을 더 기다리십시오.</translation>
    </message>
    <message>
        <source>Detect from traffic</source>
        <translation>트래픽에서 검출</translation>
    </message>
    <message>
        <source>Using these settings restarts the link.</source>
        <translation>이 설정을 적용하면 링크가 다시 시작됩니다.</translation>
    </message>
    <message>
        <source>Use them</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>This simulator only answers. Make the link a master, under Link &gt; Settings.</source>
        <translation>이 시뮬레이터는 요청에만 응답합니다. 링크 &gt; 설정에서 역할을 마스터로 바꾸십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::LiveSite</name>
    <message>
        <source>Overview</source>
        <translation>개요</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>경보</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>이력</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>트렌드</translation>
    </message>
    <message>
        <source>Unsaved site</source>
        <translation>저장하지 않은 현장</translation>
    </message>
    <message>
        <source>Recorded since the start: %1</source>
        <translation>시작 후 기록량: %1</translation>
    </message>
    <message>
        <source>%1 packets could not be recorded</source>
        <translation>패킷 %1개 기록 실패</translation>
    </message>
    <message>
        <source>The recording of this is at station &quot;%1&quot;.</source>
        <translation>이 이벤트의 기록은 스테이션 &quot;%1&quot;에 있습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>Connect to a port…</source>
        <translation>포트에 연결…</translation>
    </message>
    <message>
        <source>Open a site…</source>
        <translation>현장 열기…</translation>
    </message>
    <message>
        <source>Open a site</source>
        <translation>현장 열기</translation>
    </message>
    <message>
        <source>Sites (*.json)</source>
        <translation>현장 파일 (*.json)</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>데모 열기</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>기록 열기…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>기록 열기</translation>
    </message>
    <message>
        <source>Open a folder of recordings…</source>
        <translation>기록 폴더 열기…</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>기록 폴더 열기</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>최근 항목</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>현장 저장</translation>
    </message>
    <message>
        <source>Save the site as…</source>
        <translation>현장을 다른 이름으로 저장…</translation>
    </message>
    <message>
        <source>Close the site</source>
        <translation>현장 닫기</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>끝내기</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>Full-screen operator mode</source>
        <translation>전체 화면 운용 모드</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>About Fieldwatch</source>
        <translation>Fieldwatch 정보</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Supervises, commissions and replays serial control networks.</source>
        <translation>직렬 제어 네트워크를 감시, 시운전, 재생합니다.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3. Built with Qt %1.</source>
        <translation>GNU 일반 공중 사용 허가서 버전 3에 따른 자유 소프트웨어입니다. Qt %1(으)로 만들었습니다.</translation>
    </message>
    <message>
        <source>Journal and recordings: %1</source>
        <translation>이력과 기록: %1</translation>
    </message>
    <message>
        <source>Fieldwatch is not an approved fire receiver or interlocking, and has not been tried on real hardware.</source>
        <translation>Fieldwatch는 형식승인된 수신기나 연동장치가 아니며 실제 하드웨어에서 시험하지 않았습니다.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>모든 파일 (*)</translation>
    </message>
    <message>
        <source>There is no recording of %1. The disk quota may have removed it.</source>
        <translation>%1의 기록이 없습니다. 디스크 할당량 때문에 삭제되었을 수 있습니다.</translation>
    </message>
    <message>
        <source>Stop supervising this site?</source>
        <translation>이 현장의 감시를 중지하시겠습니까?</translation>
    </message>
    <message>
        <source>Close this site?</source>
        <translation>이 현장을 닫으시겠습니까?</translation>
    </message>
    <message>
        <source>Its links stop, and with them alarms and recording.</source>
        <translation>링크가 멈추며 경보와 기록도 함께 멈춥니다.</translation>
    </message>
    <message>
        <source>It has changes that are not saved.</source>
        <translation>저장하지 않은 변경 사항이 있습니다.</translation>
    </message>
    <message>
        <source>Close without saving</source>
        <translation>저장하지 않고 닫기</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>Save and close</source>
        <translation>저장하고 닫기</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>링크 추가</translation>
    </message>
    <message>
        <source>Commissioning report…</source>
        <translation>시운전 보고서…</translation>
    </message>
    <message>
        <source>Broker and control room…</source>
        <translation>브로커와 관제실…</translation>
    </message>
</context>
<context>
    <name>fieldwatch::Navigation</name>
    <message>
        <source>LINKS</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>REPLAY</source>
        <translation>재생</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>페이지</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>현장</translation>
    </message>
</context>
<context>
    <name>fieldwatch::OverviewPage</name>
    <message>
        <source>Frames/s</source>
        <translation>프레임/초</translation>
    </message>
    <message>
        <source>Rejected bytes</source>
        <translation>불량 바이트</translation>
    </message>
    <message>
        <source>This site has no links yet. Add one to start supervising.</source>
        <translation>이 현장에는 아직 링크가 없습니다. 링크를 추가하면 감시가 시작됩니다.</translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>링크 추가…</translation>
    </message>
    <message>
        <source>Latest events</source>
        <translation>최근 이벤트</translation>
    </message>
    <message>
        <source>Nothing has happened since the start. Earlier events are in the journal.</source>
        <translation>시작한 뒤로 아무 일도 없었습니다. 이전 이벤트는 이력에 있습니다.</translation>
    </message>
    <message>
        <source>This control room has no links of its own. Those that it watches are under Stations.</source>
        <translation>이 관제실에는 자체 링크가 없습니다. 감시 중인 링크는 스테이션 페이지에 있습니다.</translation>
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
    <name>fieldwatch::Port</name>
    <message>
        <source>Name a port, such as /dev/ttyUSB0 or tcp://HOST:PORT.</source>
        <translation>/dev/ttyUSB0 또는 tcp://HOST:PORT처럼 포트를 지정하십시오.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Write a device server as tcp://HOST:PORT.</source>
        <translation>&quot;%1&quot;은(는) 포트가 아닙니다. 시리얼 디바이스 서버는 tcp://HOST:PORT로 적으십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::PortBox</name>
    <message>
        <source>/dev/ttyUSB0 or tcp://HOST:PORT</source>
        <translation>/dev/ttyUSB0 또는 tcp://HOST:PORT</translation>
    </message>
    <message>
        <source>Built-in simulator</source>
        <translation>내장 시뮬레이터</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>RTS on to send</source>
        <translation>송신 시 RTS 켬</translation>
    </message>
    <message>
        <source>RTS off to send</source>
        <translation>송신 시 RTS 끔</translation>
    </message>
    <message>
        <source>Most adapters change direction by themselves. Older two-wire converters need RTS.</source>
        <translation>대부분의 어댑터는 송수신을 자동으로 전환합니다. 구형 2선식 변환기에는 RTS가 필요합니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::Replay</name>
    <message>
        <source>Alarms and events</source>
        <translation>경보 및 이벤트</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>트렌드</translation>
    </message>
    <message>
        <source>Events in the recording</source>
        <translation>기록 속의 이벤트</translation>
    </message>
    <message>
        <source>Select one to go to its moment.</source>
        <translation>선택하면 그 시점으로 이동합니다.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>읽는 중…</translation>
    </message>
    <message>
        <source>Decode with other settings…</source>
        <translation>다른 설정으로 해석…</translation>
    </message>
    <message>
        <source>Export frames…</source>
        <translation>프레임 내보내기…</translation>
    </message>
    <message>
        <source>Play out of a port…</source>
        <translation>포트로 내보내 재생…</translation>
    </message>
    <message>
        <source>Only the beginning was read.</source>
        <translation>앞부분만 읽었습니다.</translation>
    </message>
    <message>
        <source>The recordings do not reach %1. The nearest moment is shown.</source>
        <translation>기록에 %1이(가) 들어 있지 않습니다. 가장 가까운 시점을 표시합니다.</translation>
    </message>
    <message>
        <source>Point here to see all %1 messages.</source>
        <translation>여기를 가리키면 메시지 %1개를 모두 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>This recording has no alarms or operator actions.</source>
        <translation>이 기록에는 경보나 조작이 없습니다.</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>프레임 %1 / %2</translation>
    </message>
    <message>
        <source>The bytes of &quot;%1&quot; are cut into frames anew. The file is not changed.</source>
        <translation>&quot;%1&quot;의 바이트를 프레임으로 다시 나눕니다. 파일은 바뀌지 않습니다.</translation>
    </message>
    <message>
        <source>The protocol cannot be told from the content. Choose it.</source>
        <translation>내용으로는 프로토콜을 알 수 없습니다. 직접 선택하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::SerialPort</name>
    <message>
        <source>Port %1 does not exist. Plug the adapter in, or check the path.</source>
        <translation>%1 포트가 없습니다. 어댑터를 꽂거나 경로를 확인하십시오.</translation>
    </message>
    <message>
        <source>No permission to open %1. Join its group with &quot;sudo usermod -aG %2 $USER&quot;, then log in again.</source>
        <translation>%1을(를) 열 권한이 없습니다. &quot;sudo usermod -aG %2 $USER&quot;로 그룹에 가입한 뒤 다시 로그인하십시오.</translation>
    </message>
    <message>
        <source>%1 is not a serial port. Check the path; a file is opened as a recording.</source>
        <translation>%1은(는) 직렬 포트가 아닙니다. 경로를 확인하십시오. 파일은 기록으로 여십시오.</translation>
    </message>
    <message>
        <source>Port %1 is busy. Close the program or link that is using it; &quot;fuser %2&quot; names it.</source>
        <translation>%1 포트가 사용 중입니다. 포트를 쓰는 프로그램이나 링크를 닫으십시오. &quot;fuser %2&quot;로 찾을 수 있습니다.</translation>
    </message>
    <message>
        <source>Cannot open %1 at %2: %3. Check that it is a serial port that supports these settings.</source>
        <translation>%1을(를) %2(으)로 열 수 없습니다: %3. 이 설정을 지원하는 직렬 포트인지 확인하십시오.</translation>
    </message>
    <message>
        <source>%1 cannot report the ninth bit. Use an adapter with mark and space parity.</source>
        <translation>%1은(는) 9번째 비트를 알려 주지 못합니다. 마크/스페이스 패리티를 지원하는 어댑터를 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 runs at %2 baud instead of %3. Use an adapter that supports this rate.</source>
        <translation>%1이(가) %3 대신 %2 baud로 동작합니다. 이 속도를 지원하는 어댑터를 쓰십시오.</translation>
    </message>
    <message>
        <source>Port %1 was unplugged or closed. Fieldwatch reconnects as soon as it is back.</source>
        <translation>%1 포트가 분리되었거나 닫혔습니다. 돌아오는 즉시 다시 연결합니다.</translation>
    </message>
    <message>
        <source>%1 holds received bytes back for up to %2 ms, so a short time-out can fail. As root, write 1 to /sys/class/tty/%3/device/latency_timer.</source>
        <translation>%1은(는) 수신한 바이트를 최대 %2 ms 늦게 전달하므로 짧은 제한 시간은 초과될 수 있습니다. root 권한으로 /sys/class/tty/%3/device/latency_timer에 1을 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 cannot switch RTS. Use an adapter that changes direction by itself.</source>
        <translation>%1에서는 RTS를 전환할 수 없습니다. 송수신을 자동으로 전환하는 어댑터를 사용하십시오.</translation>
    </message>
    <message>
        <source>The driver of %1 has no RS-485 mode, so Fieldwatch switches RTS itself. The start of a quick reply can be lost.</source>
        <translation>%1의 드라이버에 RS-485 모드가 없어 Fieldwatch가 직접 RTS를 전환합니다. 빠른 응답의 앞부분을 놓칠 수 있습니다.</translation>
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
    <name>fieldwatch::Station</name>
    <message>
        <source>Traffic is not being recorded. %1</source>
        <translation>트래픽이 기록되지 않고 있습니다. %1</translation>
    </message>
    <message>
        <source>A link needs a name.</source>
        <translation>링크에는 이름이 필요합니다.</translation>
    </message>
    <message>
        <source>Another link is named &quot;%1&quot; already.</source>
        <translation>&quot;%1&quot; 이름의 링크가 이미 있습니다.</translation>
    </message>
    <message>
        <source>There is no link named &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 링크가 없습니다.</translation>
    </message>
    <message>
        <source>Link added</source>
        <translation>링크 추가</translation>
    </message>
    <message>
        <source>Link settings changed</source>
        <translation>링크 설정 변경</translation>
    </message>
    <message>
        <source>Link removed</source>
        <translation>링크 삭제</translation>
    </message>
    <message>
        <source>The system clock was set, and now differs by %1. Times stay on the old clock until the next start.</source>
        <translation>시스템 시계가 조정되어 %1 차이가 납니다. 다음 시작 때까지는 이전 시계 기준으로 기록합니다.</translation>
    </message>
    <message>
        <source>Change the link&apos;s settings</source>
        <translation>링크 설정 변경</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>현장 저장</translation>
    </message>
    <message>
        <source>Site saved as %1</source>
        <translation>현장을 %1(으)로 저장함</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>링크 추가</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>링크 삭제</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Unshelve</source>
        <translation>보류 해제</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>음향정지</translation>
    </message>
    <message>
        <source>Change the broker&apos;s settings</source>
        <translation>브로커 설정 변경</translation>
    </message>
    <message>
        <source>Broker set to %1</source>
        <translation>브로커를 %1(으)로 설정함</translation>
    </message>
    <message>
        <source>Broker removed</source>
        <translation>브로커 설정을 지움</translation>
    </message>
</context>
<context>
    <name>fieldwatch::StationsPage</name>
    <message>
        <source>All stations</source>
        <translation>모든 스테이션</translation>
    </message>
    <message>
        <source>Forget…</source>
        <translation>지우기…</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>스테이션</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>프로토콜</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>요약</translation>
    </message>
    <message>
        <source>Open ›</source>
        <translation>열기 ›</translation>
    </message>
    <message>
        <source>Broker…</source>
        <translation>브로커…</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>스테이션</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>No links are known yet. A station lists them once it is heard.</source>
        <translation>아직 알려진 링크가 없습니다. 스테이션이 수신되면 표시됩니다.</translation>
    </message>
    <message>
        <source>%1 of %2 online</source>
        <translation>%2곳 중 %1곳 온라인</translation>
    </message>
    <message>
        <source>No station has been heard yet. On each one, choose File &gt; Broker and control room, or give fieldwatch-cli run the options --mqtt and --station.</source>
        <translation>아직 수신된 스테이션이 없습니다. 각 스테이션에서 파일 &gt; 브로커와 관제실을 선택하거나, fieldwatch-cli run에 --mqtt와 --station 옵션을 주십시오.</translation>
    </message>
    <message>
        <source>Links, the most urgent first</source>
        <translation>링크 (긴급한 순)</translation>
    </message>
</context>
<context>
    <name>fieldwatch::TcpPort</name>
    <message>
        <source>%1 does not answer. Check the device server&apos;s address, power and network.</source>
        <translation>%1이(가) 응답하지 않습니다. 디바이스 서버의 주소, 전원, 네트워크를 확인하십시오.</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Fieldwatch reconnects as soon as it can.</source>
        <translation>%1 연결이 끊겼습니다. 가능해지는 즉시 다시 연결합니다.</translation>
    </message>
    <message>
        <source>%1 refuses the connection. Check the port number, and that no other client is connected.</source>
        <translation>%1이(가) 연결을 거부합니다. 포트 번호와 다른 클라이언트의 접속 여부를 확인하십시오.</translation>
    </message>
    <message>
        <source>Cannot reach %1: %2. Check the device server&apos;s address and network.</source>
        <translation>%1에 연결할 수 없습니다: %2. 디바이스 서버의 주소와 네트워크를 확인하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>타임라인</translation>
    </message>
    <message>
        <source>● fire   ▲ alarm   ■ operator action</source>
        <translation>● 화재   ▲ 경보   ■ 조작</translation>
    </message>
    <message>
        <source>Grey: traffic. Amber: rejected bytes. Hatched: a link was down.</source>
        <translation>회색: 트래픽. 황색: 불량 바이트. 빗금: 링크 끊김.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::TrafficView</name>
    <message>
        <source>Local time</source>
        <translation>현지 시각</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>Time difference</source>
        <translation>시간 차이</translation>
    </message>
    <message>
        <source>Find bytes or text</source>
        <translation>바이트 또는 텍스트 찾기</translation>
    </message>
    <message>
        <source>Enter finds the next, Shift+Enter the previous (Ctrl+F)</source>
        <translation>Enter는 다음, Shift+Enter는 이전을 찾습니다 (Ctrl+F)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>Keep the newest frame in view</source>
        <translation>최신 프레임을 계속 표시</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>따라가기</translation>
    </message>
    <message>
        <source>How times are shown</source>
        <translation>시각 표시 방식</translation>
    </message>
    <message>
        <source>Export frames…</source>
        <translation>프레임 내보내기…</translation>
    </message>
    <message>
        <source>Saved filters</source>
        <translation>저장한 필터</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>책갈피</translation>
    </message>
    <message>
        <source>No frame holds &quot;%1&quot;.</source>
        <translation>&quot;%1&quot;이(가) 들어 있는 프레임이 없습니다.</translation>
    </message>
    <message>
        <source>No traffic yet. Frames appear here as they arrive.</source>
        <translation>아직 트래픽이 없습니다. 프레임이 도착하면 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>Filtering…</source>
        <translation>필터링 중…</translation>
    </message>
    <message>
        <source>No frame passes this filter.</source>
        <translation>이 필터를 통과하는 프레임이 없습니다.</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>프레임 %1개</translation>
    </message>
    <message>
        <source>%1 of %2 frames</source>
        <translation>프레임 %2개 중 %1개</translation>
    </message>
    <message>
        <source>%1, stopped early</source>
        <translation>%1, 도중에 중지됨</translation>
    </message>
    <message>
        <source>No frame has a field named &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 필드를 가진 프레임이 없습니다.</translation>
    </message>
    <message>
        <source>Forget this filter</source>
        <translation>이 필터 지우기</translation>
    </message>
    <message>
        <source>Save this filter</source>
        <translation>이 필터 저장</translation>
    </message>
    <message>
        <source>Edit the note…</source>
        <translation>메모 편집…</translation>
    </message>
    <message>
        <source>Bookmark this frame…</source>
        <translation>이 프레임에 책갈피…</translation>
    </message>
    <message>
        <source>Remove this bookmark</source>
        <translation>이 책갈피 삭제</translation>
    </message>
    <message>
        <source>Select a frame to bookmark.</source>
        <translation>책갈피를 붙일 프레임을 선택하십시오.</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>책갈피</translation>
    </message>
    <message>
        <source>Note on frame %1:</source>
        <translation>프레임 %1의 메모:</translation>
    </message>
    <message>
        <source>That frame is in another recording.</source>
        <translation>그 프레임은 다른 기록에 있습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::TransportBar</name>
    <message>
        <source>REPLAY</source>
        <translation>재생</translation>
    </message>
    <message>
        <source>Play or pause (Ctrl+Space)</source>
        <translation>재생 또는 일시 정지 (Ctrl+Space)</translation>
    </message>
    <message>
        <source>Stop reading. What has been read stays open.</source>
        <translation>읽기를 중지합니다. 읽은 부분은 계속 열려 있습니다.</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>이전 이벤트</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>이전 프레임</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>다음 프레임</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>다음 이벤트</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>속도</translation>
    </message>
    <message>
        <source>Type a time, with or without its date, and press Enter</source>
        <translation>시각을 입력하고 Enter를 누르십시오. 날짜는 생략할 수 있습니다</translation>
    </message>
    <message>
        <source>More</source>
        <translation>더 보기</translation>
    </message>
    <message>
        <source>Close the replay</source>
        <translation>재생 닫기</translation>
    </message>
    <message>
        <source>Write a time such as %1.</source>
        <translation>%1 형식으로 시각을 적으십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::TrendPage</name>
    <message>
        <source>Point</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Drag or turn the wheel to zoom. Click to read the values off.</source>
        <translation>끌거나 휠을 돌려 확대하고, 클릭하여 값을 읽습니다.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>Show the whole time</source>
        <translation>전체 시간 표시</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>전체 보기</translation>
    </message>
    <message>
        <source>No trend yet. Click a point in the list to chart it.</source>
        <translation>아직 트렌드가 없습니다. 목록에서 포인트를 클릭하면 그래프로 표시됩니다.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Search points</source>
        <translation>포인트 검색</translation>
    </message>
    <message>
        <source>No such point. Points appear once the link has traffic.</source>
        <translation>그런 포인트가 없습니다. 링크에 트래픽이 생기면 포인트가 나타납니다.</translation>
    </message>
    <message>
        <source>Remove this trend</source>
        <translation>이 트렌드 삭제</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
</context>
<context>
    <name>fieldwatch::WatchedLink</name>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>The station has not been heard yet.</source>
        <translation>스테이션이 아직 수신되지 않았습니다.</translation>
    </message>
    <message>
        <source>The station is offline.</source>
        <translation>스테이션이 오프라인입니다.</translation>
    </message>
    <message>
        <source>The station has gone quiet.</source>
        <translation>스테이션의 응답이 끊겼습니다.</translation>
    </message>
    <message>
        <source>Close this page. Its alarms go on.</source>
        <translation>이 페이지를 닫습니다. 경보는 계속 받습니다.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Remote, view only</source>
        <translation>원격, 보기 전용</translation>
    </message>
    <message>
        <source>A remote link&apos;s trends are shown at its station.</source>
        <translation>원격 링크의 트렌드는 해당 스테이션에서 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>The station has no such link now.</source>
        <translation>지금 스테이션에는 이 링크가 없습니다.</translation>
    </message>
    <message>
        <source>The station&apos;s last message about this link was refused. %1</source>
        <translation>이 링크에 대한 스테이션의 마지막 메시지를 거부했습니다. %1</translation>
    </message>
    <message>
        <source>Waiting for the link&apos;s state. On a slow network, frames give way to alarms and events.</source>
        <translation>링크 상태를 기다리는 중입니다. 네트워크가 느리면 프레임보다 경보와 이벤트를 먼저 보냅니다.</translation>
    </message>
    <message>
        <source>The port is not open at the station. %1</source>
        <translation>스테이션에서 포트가 열려 있지 않습니다. %1</translation>
    </message>
    <message>
        <source>%1 frames did not arrive, the last of them before %2. They are in the station&apos;s recording.</source>
        <translation>프레임 %1개가 도착하지 않았습니다(마지막 누락은 %2 이전). 스테이션의 기록에는 남아 있습니다.</translation>
    </message>
    <message>
        <source>What is shown is %1 old.</source>
        <translation>표시 내용은 %1 전의 것입니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::WelcomePage</name>
    <message>
        <source>Supervise, commission and replay serial control networks</source>
        <translation>직렬 제어 네트워크의 감시, 시운전, 재생</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>데모 열기</translation>
    </message>
    <message>
        <source>Every protocol, on simulated equipment. No hardware is needed.</source>
        <translation>모든 프로토콜을 모의 설비로 체험합니다. 하드웨어가 필요 없습니다.</translation>
    </message>
    <message>
        <source>Connect to a port</source>
        <translation>포트에 연결</translation>
    </message>
    <message>
        <source>Listen to a network, or be its master. The traffic is recorded as it runs.</source>
        <translation>네트워크를 수신하거나 마스터가 됩니다. 트래픽은 실시간으로 기록됩니다.</translation>
    </message>
    <message>
        <source>Open a site</source>
        <translation>현장 열기</translation>
    </message>
    <message>
        <source>Start all the links of a saved site, with their names and plans.</source>
        <translation>저장한 현장의 모든 링크를 이름, 도면과 함께 시작합니다.</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>기록 열기</translation>
    </message>
    <message>
        <source>Replay a recording, a capture or a hex log. You can also drop one here.</source>
        <translation>기록, 캡처, 16진수 로그를 재생합니다. 여기에 끌어다 놓아도 됩니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::Workspace</name>
    <message>
        <source>Traffic</source>
        <translation>트래픽</translation>
    </message>
    <message>
        <source>Show the link&apos;s frames (Ctrl+T)</source>
        <translation>링크의 프레임 표시 (Ctrl+T)</translation>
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
<context>
    <name>fieldwatch::ctc::BindingForm</name>
    <message>
        <source>Normal leads into the branch</source>
        <translation>정위일 때 분기 쪽으로 개통</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>번호</translation>
    </message>
    <message>
        <source>Track circuit</source>
        <translation>궤도회로</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>오프셋</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>문구</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>진로</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Buffer stop</source>
        <translation>차막이</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>승강장</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>문구</translation>
    </message>
    <message>
        <source>Choose a route</source>
        <translation>진로 선택</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::BitNamesDialog</name>
    <message>
        <source>Bit names and positions</source>
        <translation>비트 이름과 위치</translation>
    </message>
    <message>
        <source>Bit %1</source>
        <translation>비트 %1</translation>
    </message>
    <message>
        <source>Apply and restart the link</source>
        <translation>적용 후 링크 재시작</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>제어</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>표시</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>의미</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>사용 안 함</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::BitPage</name>
    <message>
        <source>Tick what was reported</source>
        <translation>수신된 상태 모두 확인</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>Find an element</source>
        <translation>설비 찾기</translation>
    </message>
    <message>
        <source>Element list…</source>
        <translation>설비 목록…</translation>
    </message>
    <message>
        <source>Open an element list</source>
        <translation>설비 목록 열기</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>표 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Bit names…</source>
        <translation>비트 이름…</translation>
    </message>
    <message>
        <source>Export checklist…</source>
        <translation>점검표 내보내기…</translation>
    </message>
    <message>
        <source>Export the checklist</source>
        <translation>점검표 내보내기</translation>
    </message>
    <message>
        <source>Select an element to tick off its bits</source>
        <translation>비트를 확인할 설비를 선택하십시오</translation>
    </message>
    <message>
        <source>Ticks each level of this element&apos;s bits that the interlocking has reported.</source>
        <translation>이 설비의 비트 중 연동장치가 보고한 상태를 모두 확인 표시합니다.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>켜짐</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>%1 The file is left as it is, so export any new ticks.</source>
        <translation>%1 파일은 그대로 두므로 새로 확인한 내용은 내보내기로 저장하십시오.</translation>
    </message>
    <message>
        <source>Elements: %1 of %2 checks ticked</source>
        <translation>설비: 점검 항목 %2개 중 %1개 확인</translation>
    </message>
    <message>
        <source>Elements appear as the interlocking reports them.</source>
        <translation>연동장치가 보고하는 대로 설비가 나타납니다.</translation>
    </message>
    <message>
        <source>No element has that name.</source>
        <translation>그런 이름의 설비가 없습니다.</translation>
    </message>
    <message>
        <source>no change seen</source>
        <translation>변화 없음</translation>
    </message>
    <message>
        <source>The interlocking has reported this level.</source>
        <translation>연동장치가 이 상태를 보고한 적이 있습니다.</translation>
    </message>
    <message>
        <source>The interlocking has not reported this level yet.</source>
        <translation>연동장치가 이 상태를 아직 보고하지 않았습니다.</translation>
    </message>
    <message>
        <source>Show frame</source>
        <translation>프레임 보기</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::ControlLog</name>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>제어</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>진행 상태</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>비고</translation>
    </message>
    <message>
        <source>No control has been given from here.</source>
        <translation>여기에서 취급한 제어가 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::CtcPanel</name>
    <message>
        <source>Diagram</source>
        <translation>궤도도</translation>
    </message>
    <message>
        <source>Levers</source>
        <translation>조작반</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>비트</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>편집기</translation>
    </message>
    <message>
        <source>A reply was missed. What is shown may be out of date until the LDTS asks for a full image.</source>
        <translation>응답을 놓쳤습니다. LDTS가 전체 표시정보를 요청할 때까지 표시가 실제와 다를 수 있습니다.</translation>
    </message>
    <message>
        <source>The interlocking has not answered. Check the wiring, the baud rate and the link&apos;s settings.</source>
        <translation>연동장치가 응답하지 않았습니다. 배선, 전송 속도, 링크 설정을 확인하십시오.</translation>
    </message>
    <message>
        <source>The interlocking does not answer. What is shown is from %1, %2 ago.</source>
        <translation>연동장치가 응답하지 않습니다. 표시는 %1(%2 전) 기준입니다.</translation>
    </message>
    <message>
        <source>The editor has changes that this would lose. Apply or undo them first.</source>
        <translation>편집기의 변경 내용이 사라집니다. 먼저 적용하거나 되돌리십시오.</translation>
    </message>
    <message>
        <source>Train number</source>
        <translation>열차번호</translation>
    </message>
    <message>
        <source>Empty deletes it</source>
        <translation>비워 두면 삭제</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>전송</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::DiagramPage</name>
    <message>
        <source>This link has no track diagram</source>
        <translation>이 링크에는 궤도도가 없습니다</translation>
    </message>
    <message>
        <source>The levers and the bit view work without one.</source>
        <translation>조작반과 비트 화면은 궤도도 없이도 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>Open a station file…</source>
        <translation>역 파일 열기…</translation>
    </message>
    <message>
        <source>Draw a diagram</source>
        <translation>궤도도 그리기</translation>
    </message>
    <message>
        <source>Open a station file</source>
        <translation>역 파일 열기</translation>
    </message>
    <message>
        <source>Station files (*.json)</source>
        <translation>역 파일 (*.json)</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::EditorCanvas</name>
    <message>
        <source>Drawing grid</source>
        <translation>작도 격자</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>문구</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::EditorPage</name>
    <message>
        <source>Apply</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>선택</translation>
    </message>
    <message>
        <source>Buffer stop</source>
        <translation>차막이</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>승강장</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>문구</translation>
    </message>
    <message>
        <source>Undo (Ctrl+Z)</source>
        <translation>실행 취소 (Ctrl+Z)</translation>
    </message>
    <message>
        <source>Redo (Ctrl+Y)</source>
        <translation>다시 실행 (Ctrl+Y)</translation>
    </message>
    <message>
        <source>Delete (Del)</source>
        <translation>삭제 (Del)</translation>
    </message>
    <message>
        <source>Open a station file…</source>
        <translation>역 파일 열기…</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>사본 저장…</translation>
    </message>
    <message>
        <source>Save a copy of the station file</source>
        <translation>역 파일의 사본 저장</translation>
    </message>
    <message>
        <source>Click a piece to bind it, and drag to move it. R turns it.</source>
        <translation>기호를 클릭해 번호를 지정하고, 끌어서 옮깁니다. R 키로 방향을 바꿉니다.</translation>
    </message>
    <message>
        <source>Drag from end to end. Pieces join where their ends meet; a ring marks an open end.</source>
        <translation>끝에서 끝까지 끕니다. 끝이 만나면 연결되고, 열린 끝은 고리로 표시됩니다.</translation>
    </message>
    <message>
        <source>Drag from end to end.</source>
        <translation>끝에서 끝까지 끕니다.</translation>
    </message>
    <message>
        <source>Click a point of a track to place it. R turns it first.</source>
        <translation>궤도 위의 점을 클릭해 배치합니다. R 키로 먼저 방향을 바꿉니다.</translation>
    </message>
    <message>
        <source>Click the entry signal, then the exit signal or track.</source>
        <translation>시점 신호기를 클릭한 다음 종점 신호기나 궤도를 클릭합니다.</translation>
    </message>
    <message>
        <source>Click to place it.</source>
        <translation>클릭해 배치합니다.</translation>
    </message>
    <message>
        <source>Pieces without a number: %1</source>
        <translation>번호 없는 기호: %1</translation>
    </message>
    <message>
        <source>Routes without a path: %1</source>
        <translation>경로가 끊긴 진로: %1</translation>
    </message>
    <message>
        <source>Open a station file</source>
        <translation>역 파일 열기</translation>
    </message>
    <message>
        <source>Station files (*.json)</source>
        <translation>역 파일 (*.json)</translation>
    </message>
    <message>
        <source>Restarts the link with this diagram. Saving the site then writes its station file.</source>
        <translation>이 궤도도로 링크를 재시작합니다. 역 파일은 사이트를 저장할 때 기록됩니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::Lever</name>
    <message>
        <source>Code</source>
        <translation>송신</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Show the frame that last changed it (F)</source>
        <translation>마지막으로 바꾼 프레임 보기 (F)</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::LeverPage</name>
    <message>
        <source>Levers appear as the interlocking reports its switches and signals.</source>
        <translation>연동장치가 선로전환기와 신호기를 보고하면 정자가 나타납니다.</translation>
    </message>
    <message>
        <source>Track circuits</source>
        <translation>궤도회로</translation>
    </message>
    <message>
        <source>Switches and signals: throw a lever, then press its code button</source>
        <translation>선로전환기와 신호기: 정자를 젖힌 다음 송신 버튼을 누르십시오</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>진로</translation>
    </message>
    <message>
        <source>The interlocking reports bytes, but nothing says which are switches and signals. The Bits tab shows them, and takes an element list.</source>
        <translation>연동장치가 바이트를 보내고 있지만 어느 것이 선로전환기와 신호기인지 알 수 없습니다. 비트 탭에서 바이트를 확인하고 설비 목록을 지정하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::MultidropPanel</name>
    <message>
        <source>Message type</source>
        <translation>메시지 형식</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>변경 시각</translation>
    </message>
    <message>
        <source>Latest data</source>
        <translation>최근 데이터</translation>
    </message>
    <message>
        <source>No frame yet. The port must be able to receive a ninth bit.</source>
        <translation>아직 프레임이 없습니다. 포트가 9번째 비트를 수신할 수 있어야 합니다.</translation>
    </message>
    <message>
        <source>Messages on the line</source>
        <translation>회선의 메시지</translation>
    </message>
    <message>
        <source>This protocol&apos;s type codes and check rule are not published, so frames are listed unchecked and none is sent. Addresses read type/ID.</source>
        <translation>이 프로토콜의 형식 코드와 검사 규칙은 공개되지 않아, 프레임을 검사 없이 나열하며 송신하지 않습니다. 주소는 형식/ID입니다.</translation>
    </message>
    <message>
        <source>short frame</source>
        <translation>짧은 프레임</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>송신지</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>목적지</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::SelectionCard</name>
    <message>
        <source>Nothing is selected</source>
        <translation>선택한 설비 없음</translation>
    </message>
    <message>
        <source>Show the frame that last changed it (F)</source>
        <translation>마지막으로 바꾼 프레임 보기 (F)</translation>
    </message>
    <message>
        <source>Show its trend</source>
        <translation>트렌드 보기</translation>
    </message>
    <message>
        <source>To normal</source>
        <translation>정위 전환</translation>
    </message>
    <message>
        <source>To reverse</source>
        <translation>반위 전환</translation>
    </message>
    <message>
        <source>Train number…</source>
        <translation>열차번호…</translation>
    </message>
    <message>
        <source>Delete the number</source>
        <translation>열차번호 삭제</translation>
    </message>
    <message>
        <source>Hold at stop</source>
        <translation>정지 유지</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>정지 해제</translation>
    </message>
    <message>
        <source>Cancel %1</source>
        <translation>%1 취소</translation>
    </message>
    <message>
        <source>The station is in local mode and ignores controls.</source>
        <translation>역이 로컬 모드여서 제어를 받지 않습니다.</translation>
    </message>
    <message>
        <source>Click a signal and then an exit to set a route, or click a switch or track.</source>
        <translation>신호기와 종점을 차례로 클릭하면 진로를 설정합니다.</translation>
    </message>
    <message>
        <source>Click a marked exit to set its route. Esc gives up.</source>
        <translation>표시된 종점을 클릭하면 진로를 설정합니다. Esc 키로 취소합니다.</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>%1부터</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::StationDraft</name>
    <message>
        <source>The diagram</source>
        <translation>궤도도</translation>
    </message>
    <message>
        <source>No joined track leads from %1 to %2.</source>
        <translation>%1에서 %2까지 이어진 궤도가 없습니다.</translation>
    </message>
    <message>
        <source>%1 already has that number.</source>
        <translation>그 번호는 이미 %1에 쓰이고 있습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::StatusStrip</name>
    <message>
        <source>Mode unknown</source>
        <translation>모드 알 수 없음</translation>
    </message>
    <message>
        <source>Change mode</source>
        <translation>모드 변경</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>전송</translation>
    </message>
    <message>
        <source>EIS 1</source>
        <translation>EIS 1계</translation>
    </message>
    <message>
        <source>EIS 2</source>
        <translation>EIS 2계</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>전원</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>건널목</translation>
    </message>
    <message>
        <source>Train number…</source>
        <translation>열차번호…</translation>
    </message>
    <message>
        <source>The station&apos;s equipment has not been reported.</source>
        <translation>역 설비의 상태가 아직 보고되지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 mode</source>
        <translation>%1 모드</translation>
    </message>
</context>
<context>
    <name>fieldwatch::ctc::TrackDiagram</name>
    <message>
        <source>Track diagram</source>
        <translation>궤도도</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>알 수 없음</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::EventLists</name>
    <message>
        <source>Open: %1</source>
        <translation>단선: %1</translation>
    </message>
    <message>
        <source>Did not operate: %1</source>
        <translation>미동작: %1</translation>
    </message>
    <message>
        <source>Latched</source>
        <translation>복구 대기</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>해소</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>보류</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>New</source>
        <translation>미확인</translation>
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
        <source>Equipment fault</source>
        <translation>설비고장</translation>
    </message>
    <message>
        <source>Communication fault</source>
        <translation>통신고장</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>None reported</source>
        <translation>보고된 것 없음</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::FireBanner</name>
    <message>
        <source>Walk test: %1</source>
        <translation>순회시험: %1</translation>
    </message>
    <message>
        <source>These inputs raise no fire alarm until the test ends.</source>
        <translation>시험이 끝날 때까지 이 입력들은 화재 경보를 내지 않습니다.</translation>
    </message>
    <message>
        <source>Transponders stopped</source>
        <translation>중계기 정지 중</translation>
    </message>
    <message>
        <source>They detect no fire. Press Start all to resume.</source>
        <translation>화재를 감지하지 않습니다. 전체 시작을 눌러 재개하십시오.</translation>
    </message>
    <message>
        <source>No fire</source>
        <translation>화재 없음</translation>
    </message>
    <message>
        <source>Fire state unknown</source>
        <translation>화재 상태 알 수 없음</translation>
    </message>
    <message>
        <source>The link is down. What is shown is the last that was heard.</source>
        <translation>링크가 끊겼습니다. 마지막으로 받은 상태를 표시합니다.</translation>
    </message>
    <message>
        <source>Nothing answers on this line. Check the wiring and the line settings.</source>
        <translation>이 회선에서 응답이 없습니다. 배선과 회선 설정을 확인하십시오.</translation>
    </message>
    <message>
        <source>No fire reported</source>
        <translation>보고된 화재 없음</translation>
    </message>
    <message>
        <source>Nothing is known of panel %1.</source>
        <translation>중계반 %1의 상태를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Not every transponder has answered yet.</source>
        <translation>아직 응답하지 않은 중계기가 있습니다.</translation>
    </message>
    <message>
        <source>What stood before listening began is unknown until the receiver asks for a refresh.</source>
        <translation>수신 시작 전의 상태는 수신기가 전체 재보고를 요청할 때까지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>First fire</source>
        <translation>최초 화재</translation>
    </message>
    <message>
        <source>Latest fire</source>
        <translation>최근 화재</translation>
    </message>
    <message>
        <source>FIRE</source>
        <translation>화재</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::FirePage</name>
    <message>
        <source>Fire, latched</source>
        <translation>화재, 복구 대기</translation>
    </message>
    <message>
        <source>Did not operate</source>
        <translation>미동작</translation>
    </message>
    <message>
        <source>%1, under test</source>
        <translation>%1, 시험 중</translation>
    </message>
    <message>
        <source>Output on</source>
        <translation>출력 기동</translation>
    </message>
    <message>
        <source>Lift inhibit</source>
        <translation>정지 해제</translation>
    </message>
    <message>
        <source>Inhibit input</source>
        <translation>입력정지</translation>
    </message>
    <message>
        <source>Inhibit output</source>
        <translation>출력정지</translation>
    </message>
    <message>
        <source>End test</source>
        <translation>시험 종료</translation>
    </message>
    <message>
        <source>Operation test</source>
        <translation>동작시험</translation>
    </message>
    <message>
        <source>Output test</source>
        <translation>출력시험</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>표 (*.csv *.tsv *.txt);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>%1 is too large for a plan: the limits are 16 MB and 32 million pixels.</source>
        <translation>%1은(는) 평면도로 쓰기에 너무 큽니다. 한도는 16 MB, 3,200만 화소입니다.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a PNG or SVG picture.</source>
        <translation>%1을(를) PNG 또는 SVG 그림으로 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 is compressed. Save it as plain SVG.</source>
        <translation>%1은(는) 압축된 파일입니다. 일반 SVG로 저장하십시오.</translation>
    </message>
    <message>
        <source>%1 is too intricate for a plan: with its symbols written out, it may have 32 million characters and nest %2 deep. Save it as PNG.</source>
        <translation>%1은(는) 평면도로 쓰기에 너무 복잡합니다. 기호를 모두 펼쳤을 때 3,200만 자, 중첩 %2단계까지 가능합니다. PNG로 저장하십시오.</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>입력 %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>출력 %1</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::FirePanel</name>
    <message>
        <source>Events</source>
        <translation>이벤트</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>계통도</translation>
    </message>
    <message>
        <source>Loop scan</source>
        <translation>계통 스캔</translation>
    </message>
    <message>
        <source>Floor plans</source>
        <translation>평면도</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Walk test</source>
        <translation>순회시험</translation>
    </message>
    <message>
        <source>Cause and effect</source>
        <translation>연동표</translation>
    </message>
    <message>
        <source>Lamp test</source>
        <translation>램프시험</translation>
    </message>
    <message>
        <source>Ready for commands</source>
        <translation>명령 가능</translation>
    </message>
    <message>
        <source>The link is down: nothing can be sent.</source>
        <translation>링크 끊김: 송신할 수 없습니다.</translation>
    </message>
    <message>
        <source>Not the master: no commands, no outputs.</source>
        <translation>마스터가 아님: 명령과 출력 제어를 하지 않습니다.</translation>
    </message>
    <message>
        <source>View only: nothing can be sent.</source>
        <translation>보기 전용: 아무것도 보낼 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::KeyRow</name>
    <message>
        <source>Silence panel bell</source>
        <translation>주경종 정지</translation>
    </message>
    <message>
        <source>Stops the sounder of this PC until the next alarm.</source>
        <translation>다음 경보까지 이 PC의 경보음을 멈춥니다.</translation>
    </message>
    <message>
        <source>Silence zone bells</source>
        <translation>지구경종 정지</translation>
    </message>
    <message>
        <source>Stops bells and sirens until the next new fire. Press again to ring them.</source>
        <translation>새 화재가 날 때까지 경종과 사이렌을 멈춥니다. 다시 누르면 울립니다.</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>Acknowledges every alarm of this link.</source>
        <translation>이 링크의 모든 경보를 확인합니다.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>복구</translation>
    </message>
    <message>
        <source>Releases the fires whose inputs have restored, and their outputs.</source>
        <translation>입력이 복구된 화재와 그 출력을 해제합니다.</translation>
    </message>
    <message>
        <source>Auto-reset</source>
        <translation>자동복구</translation>
    </message>
    <message>
        <source>While it is on, a fire clears with its input.</source>
        <translation>켜져 있는 동안에는 입력이 복구되면 화재도 해제됩니다.</translation>
    </message>
    <message>
        <source>Lamp test</source>
        <translation>램프시험</translation>
    </message>
    <message>
        <source>Lights every lamp red and then green.</source>
        <translation>모든 표시등을 빨간색, 이어서 초록색으로 켭니다.</translation>
    </message>
    <message>
        <source>Stop all</source>
        <translation>전체 정지</translation>
    </message>
    <message>
        <source>Stops every transponder.</source>
        <translation>모든 중계기를 정지합니다.</translation>
    </message>
    <message>
        <source>Start all</source>
        <translation>전체 시작</translation>
    </message>
    <message>
        <source>Starts every transponder.</source>
        <translation>모든 중계기를 시작합니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::LampColumn</name>
    <message>
        <source>Fire</source>
        <translation>화재</translation>
    </message>
    <message>
        <source>A fire stands or waits for a reset.</source>
        <translation>화재가 계속 중이거나 복구를 기다립니다.</translation>
    </message>
    <message>
        <source>Call point</source>
        <translation>발신기</translation>
    </message>
    <message>
        <source>A manual call point of the point list has been pressed.</source>
        <translation>포인트 목록의 발신기가 눌렸습니다.</translation>
    </message>
    <message>
        <source>Open circuit</source>
        <translation>단선</translation>
    </message>
    <message>
        <source>The wiring of an input is broken.</source>
        <translation>입력 배선이 끊어졌습니다.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>설비고장</translation>
    </message>
    <message>
        <source>An output is open or did not operate, or a feedback or tamper input is active.</source>
        <translation>출력이 단선 또는 미동작이거나, 동작확인 또는 탬퍼 입력이 동작했습니다.</translation>
    </message>
    <message>
        <source>Loop panels</source>
        <translation>중계반</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>계통</translation>
    </message>
    <message>
        <source>A loop panel does not answer.</source>
        <translation>응답하지 않는 중계반이 있습니다.</translation>
    </message>
    <message>
        <source>Nothing answers on the loop.</source>
        <translation>계통에서 아무 응답이 없습니다.</translation>
    </message>
    <message>
        <source>Transponders</source>
        <translation>중계기</translation>
    </message>
    <message>
        <source>A transponder does not answer.</source>
        <translation>응답하지 않는 중계기가 있습니다.</translation>
    </message>
    <message>
        <source>Line quality</source>
        <translation>회선 품질</translation>
    </message>
    <message>
        <source>Three or more frames were damaged in the last 10 s.</source>
        <translation>최근 10초 동안 프레임이 3개 이상 손상되었습니다.</translation>
    </message>
    <message>
        <source>Outputs operating</source>
        <translation>출력 기동</translation>
    </message>
    <message>
        <source>A transponder reports an output on.</source>
        <translation>출력이 켜졌다고 보고한 중계기가 있습니다.</translation>
    </message>
    <message>
        <source>Outputs blocked</source>
        <translation>연동정지</translation>
    </message>
    <message>
        <source>A group of outputs is blocked.</source>
        <translation>연동정지된 출력 그룹이 있습니다.</translation>
    </message>
    <message>
        <source>Inhibited points</source>
        <translation>입출력 정지</translation>
    </message>
    <message>
        <source>An input or an output is inhibited.</source>
        <translation>정지된 입력 또는 출력이 있습니다.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>시험</translation>
    </message>
    <message>
        <source>A walk test, an operation test or an output test is under way.</source>
        <translation>순회시험, 동작시험 또는 출력시험이 진행 중입니다.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>전체 정지</translation>
    </message>
    <message>
        <source>Transponders have been stopped from this line, and detect nothing.</source>
        <translation>이 회선에서 중계기를 정지시켜 아무것도 감지하지 않습니다.</translation>
    </message>
    <message>
        <source>Keys off normal</source>
        <translation>스위치주의</translation>
    </message>
    <message>
        <source>A bell is silenced, auto-reset is on, or all are stopped.</source>
        <translation>경종 정지, 자동복구 또는 전체 정지 상태입니다.</translation>
    </message>
    <message>
        <source>Red: %1</source>
        <translation>빨간색: %1</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::MapPage</name>
    <message>
        <source>Loop addresses</source>
        <translation>계통 주소</translation>
    </message>
    <message>
        <source>Panels and transponders</source>
        <translation>중계반과 중계기</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>화재</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>고장</translation>
    </message>
    <message>
        <source>Output on, inhibit or test</source>
        <translation>출력 기동, 정지 또는 시험</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Choose a transponder on the map to see and test its points.</source>
        <translation>계통도에서 중계기를 고르면 그 포인트를 보고 시험할 수 있습니다.</translation>
    </message>
    <message>
        <source>Transponder</source>
        <translation>중계기</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::PanelKey</name>
    <message>
        <source>Off normal</source>
        <translation>정위치 아님</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::PlanPage</name>
    <message>
        <source>No floor given</source>
        <translation>층 미지정</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>층</translation>
    </message>
    <message>
        <source>Choose plan…</source>
        <translation>평면도 선택…</translation>
    </message>
    <message>
        <source>Place points</source>
        <translation>포인트 배치</translation>
    </message>
    <message>
        <source>Drag a point to its place, or off the plan to take it away. Shift with the arrow keys moves the selected one. Each move is saved.</source>
        <translation>포인트를 제자리로 끌어다 놓으십시오. 평면도 밖으로 끌면 배치가 해제됩니다. Shift와 화살표 키로도 옮길 수 있습니다. 옮길 때마다 저장됩니다.</translation>
    </message>
    <message>
        <source>%1: fire</source>
        <translation>%1: 화재</translation>
    </message>
    <message>
        <source>Choose a floor plan</source>
        <translation>평면도 선택</translation>
    </message>
    <message>
        <source>Pictures (*.svg *.png)</source>
        <translation>그림 (*.svg *.png)</translation>
    </message>
    <message>
        <source>Show the last frame</source>
        <translation>마지막 프레임 보기</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::PlanView</name>
    <message>
        <source>S H F D CP W FB T B SI ST PA SH DR SC P GR EX R</source>
        <extracomment>Marks on a floor plan, in this order: smoke, heat, flame, detector, call point, water flow, feedback, tamper, bell, siren, strobe, broadcast, shutter, door, smoke control, pump, release, exit light, relay.</extracomment>
        <translation>연 열 불 감 발 유 확 탬 경 사 시 방 셔 문 제 펌 소 등 릴</translation>
    </message>
    <message>
        <source>Floor plan</source>
        <translation>평면도</translation>
    </message>
    <message>
        <source>Floor plans show the points of the point list. Import one on the Points page.</source>
        <translation>평면도에는 포인트 목록의 포인트가 표시됩니다. 포인트 탭에서 목록을 가져오십시오.</translation>
    </message>
    <message>
        <source>This floor has no plan yet. Choose one on the Floor plans page.</source>
        <translation>이 층에는 아직 평면도가 없습니다. 평면도 탭에서 선택하십시오.</translation>
    </message>
    <message>
        <source>Not placed yet</source>
        <translation>미배치</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::PointTable</name>
    <message>
        <source>Point</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Did not operate</source>
        <translation>미동작</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>층</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>경계구역</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>트렌드</translation>
    </message>
    <message>
        <source>Show the frame that last changed this point</source>
        <translation>이 포인트를 마지막으로 바꾼 프레임 보기</translation>
    </message>
    <message>
        <source>Inhibit</source>
        <translation>정지</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>시험</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>입력 %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>출력 %1</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>프레임</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::PointsPage</name>
    <message>
        <source>Search name, floor, zone or address</source>
        <translation>이름, 층, 구역, 주소 검색</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>모든 포인트</translation>
    </message>
    <message>
        <source>Not normal</source>
        <translation>비정상</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>Import point list…</source>
        <translation>포인트 목록 가져오기…</translation>
    </message>
    <message>
        <source>Import a point list</source>
        <translation>포인트 목록 가져오기</translation>
    </message>
    <message>
        <source>How long a detector must stay tripped before its transponder reports a fire</source>
        <translation>중계기가 화재를 보고하기까지 감지기가 계속 동작해야 하는 시간</translation>
    </message>
    <message>
        <source>No accumulation</source>
        <translation>비축적</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1초</translation>
    </message>
    <message>
        <source>No transponder is known yet. They appear as they answer, or with a point list.</source>
        <translation>아직 알려진 중계기가 없습니다. 응답이 오거나 포인트 목록을 가져오면 나타납니다.</translation>
    </message>
    <message>
        <source>No point matches.</source>
        <translation>일치하는 포인트가 없습니다.</translation>
    </message>
    <message>
        <source>Accumulation: %1 s</source>
        <translation>축적시간: %1초</translation>
    </message>
    <message>
        <source>Accumulation: not known</source>
        <translation>축적시간: 알 수 없음</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::RulesPage</name>
    <message>
        <source>Rule</source>
        <translation>규칙</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>조건</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>%1 of %2 on</source>
        <translation>%2개 중 %1개 기동</translation>
    </message>
    <message>
        <source>There are no rules, so a fire drives no output. Import a table with the columns when, zone, outputs, output zone and name.</source>
        <translation>규칙이 없어 화재 시 어떤 출력도 기동하지 않습니다. 조건, 구역, 출력, 출력 구역, 이름 열이 있는 표를 가져오십시오.</translation>
    </message>
    <message>
        <source>Choose a rule to see its outputs.</source>
        <translation>규칙을 고르면 그 출력이 표시됩니다.</translation>
    </message>
    <message>
        <source>Import rules…</source>
        <translation>연동표 가져오기…</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>규칙</translation>
    </message>
    <message>
        <source>Block outputs by group</source>
        <translation>그룹별 연동정지</translation>
    </message>
    <message>
        <source>Import rules</source>
        <translation>연동표 가져오기</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>연동정지</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>출력</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::ScanPage</name>
    <message>
        <source>Answering</source>
        <translation>응답 중</translation>
    </message>
    <message>
        <source>Scan time</source>
        <translation>스캔 시간</translation>
    </message>
    <message>
        <source>Missed replies</source>
        <translation>응답 누락</translation>
    </message>
    <message>
        <source>Search the loop</source>
        <translation>계통 검색</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>응답 시간</translation>
    </message>
    <message>
        <source>Tries all 254 addresses. Known transponders stay supervised meanwhile.</source>
        <translation>254개 주소를 모두 시도합니다. 그동안에도 알려진 중계기는 계속 감시합니다.</translation>
    </message>
    <message>
        <source>No transponder has answered yet. Check the wiring and the line settings.</source>
        <translation>아직 응답한 중계기가 없습니다. 배선과 회선 설정을 확인하십시오.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::TransponderMap</name>
    <message>
        <source>Map of panels and transponders</source>
        <translation>중계반과 중계기 계통도</translation>
    </message>
    <message>
        <source>No transponder has answered at address %1.</source>
        <translation>주소 %1에서 응답한 중계기가 없습니다.</translation>
    </message>
    <message>
        <source>Panel %1</source>
        <translation>중계반 %1</translation>
    </message>
    <message>
        <source>%1 transponders</source>
        <translation>중계기 %1대</translation>
    </message>
</context>
<context>
    <name>fieldwatch::fire::WalkTestPage</name>
    <message>
        <source>Export…</source>
        <translation>내보내기…</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>What to test</source>
        <translation>시험 범위</translation>
    </message>
    <message>
        <source>Start the test and trip each detector. It is ticked off here, raises no alarm and drives no output.</source>
        <translation>시험을 시작하고 감지기를 하나씩 동작시키십시오. 여기에 통과로 표시되며 경보와 출력은 동작하지 않습니다.</translation>
    </message>
    <message>
        <source>No input is known here yet.</source>
        <translation>아직 알려진 입력이 없습니다.</translation>
    </message>
    <message>
        <source>Every input has passed.</source>
        <translation>모든 입력이 통과했습니다.</translation>
    </message>
    <message>
        <source>Untested: %1</source>
        <translation>미시험: %1</translation>
    </message>
    <message>
        <source>Passed: %1</source>
        <translation>통과: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1. Ends by itself at %2.</source>
        <translation>%1. %2에 자동 종료됩니다.</translation>
    </message>
    <message>
        <source>End walk test</source>
        <translation>순회시험 종료</translation>
    </message>
    <message>
        <source>Start walk test</source>
        <translation>순회시험 시작</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>포인트</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>층</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>경계구역</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>통과</translation>
    </message>
    <message>
        <source>Untested</source>
        <translation>미시험</translation>
    </message>
    <message>
        <source>Export the walk test</source>
        <translation>순회시험 내보내기</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::AdvicePage</name>
    <message>
        <source>It cannot be changed from here.</source>
        <translation>여기서는 변경할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 more will be shown as these are settled.</source>
        <translation>이 항목들을 해결하면 %1건이 더 표시됩니다.</translation>
    </message>
    <message>
        <source>Nothing to advise: the receive times, throttles and group services that have been read follow the rules.</source>
        <translation>권고 사항이 없습니다. 읽어 온 수신 시간, 스로틀, 그룹 서비스가 모두 규칙에 맞습니다.</translation>
    </message>
    <message>
        <source>Advice rests on properties and bindings, and none have been read yet. That takes a link in the master role.</source>
        <translation>권고에는 속성과 바인딩이 필요하지만 아직 읽은 것이 없습니다. 마스터 역할의 링크가 필요합니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::BindingPage</name>
    <message>
        <source>Output</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>Selector</source>
        <translation>셀렉터</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>목적지</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>서비스</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>재시도 횟수</translation>
    </message>
    <message>
        <source>Copies seen</source>
        <translation>관측된 전송 수</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Connections of all devices</source>
        <translation>모든 장치의 연결</translation>
    </message>
    <message>
        <source>No bound variable has been read or heard yet.</source>
        <translation>바인딩된 변수를 아직 읽거나 수신하지 못했습니다.</translation>
    </message>
    <message>
        <source>Retries or repeats</source>
        <translation>재시도 또는 반복 횟수</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>변경…</translation>
    </message>
    <message>
        <source>only seen in the traffic</source>
        <translation>트래픽에서만 관측됨</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::ChangeList</name>
    <message>
        <source>left as it is</source>
        <translation>그대로 둠</translation>
    </message>
    <message>
        <source>memory write, checksum unconfirmed</source>
        <translation>메모리 쓰기, 체크섬 미확인</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>비고</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>버리기</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>쓰기…</translation>
    </message>
    <message>
        <source>Changes not yet written: %1</source>
        <translation>아직 쓰지 않은 변경: %1건</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::DeliveryPage</name>
    <message>
        <source>Nodes</source>
        <translation>노드 수</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>반복 횟수</translation>
    </message>
    <message>
        <source>Lost frames</source>
        <translation>프레임 손실률</translation>
    </message>
    <message>
        <source>Repeated service</source>
        <translation>반복 서비스</translation>
    </message>
    <message>
        <source>Chance that every node gets a message</source>
        <translation>모든 노드가 메시지를 받을 확률</translation>
    </message>
    <message>
        <source>Paper&apos;s formula</source>
        <translation>논문의 식</translation>
    </message>
    <message>
        <source>Its simulation</source>
        <translation>논문 모델 시뮬레이션</translation>
    </message>
    <message>
        <source>Independent loss</source>
        <translation>독립 손실</translation>
    </message>
    <message>
        <source>%1 repeats</source>
        <translation>%1회 반복</translation>
    </message>
    <message>
        <source>%1 repeats, independent</source>
        <translation>%1회 반복, 독립</translation>
    </message>
    <message>
        <source>The formula is that of Yoon, Kim, Shim and Park. It is the cautious one: a copy can be lost to everybody, and again to each receiver.

Repeating takes %1 frames. The acknowledged service takes %2 or more.</source>
        <translation>윤석현, 김영호, 심일주, 박귀태의 식입니다. 한 번의 전송이 모두에게 유실될 수도 있고 수신 노드마다 다시 유실될 수도 있다고 보는 보수적인 식입니다.

반복 서비스는 프레임 %1개, 확인 응답 서비스는 %2개 이상이 필요합니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::LonPanel</name>
    <message>
        <source>Needs authentication</source>
        <translation>인증 필요</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>타이밍</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Bindings</source>
        <translation>바인딩</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>권고</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>전달 확률</translation>
    </message>
    <message>
        <source>Scheduler</source>
        <translation>스케줄러</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>검색</translation>
    </message>
    <message>
        <source>Ctrl+click selects several, to change them at once.</source>
        <translation>Ctrl+클릭으로 여러 장치를 한꺼번에 변경합니다.</translation>
    </message>
    <message>
        <source>Written and read back</source>
        <translation>쓰기 및 읽기 확인 완료</translation>
    </message>
    <message>
        <source>No device has answered yet. Check the domain in the link&apos;s settings, or press a device&apos;s service pin.</source>
        <translation>아직 응답한 장치가 없습니다. 링크 설정의 도메인을 확인하거나 장치의 서비스 핀을 누르십시오.</translation>
    </message>
    <message>
        <source>No device has been heard yet.</source>
        <translation>아직 수신된 장치가 없습니다.</translation>
    </message>
    <message>
        <source>Devices (%1)</source>
        <translation>장치 (%1)</translation>
    </message>
    <message>
        <source>Advice (%1)</source>
        <translation>권고 (%1)</translation>
    </message>
    <message>
        <source>Frames: %1 · Duplicates: %2 · Errors: %3</source>
        <translation>프레임 %1 · 중복 %2 · 오류 %3</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::Page</name>
    <message>
        <source>No answer</source>
        <translation>응답 없음</translation>
    </message>
    <message>
        <source>No heartbeat</source>
        <translation>하트비트 없음</translation>
    </message>
    <message>
        <source>Service pin</source>
        <translation>서비스 핀</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>수신됨</translation>
    </message>
    <message>
        <source>It has been heard, but nobody has asked for its state.</source>
        <translation>신호는 수신되었으나 상태를 조회한 적이 없습니다.</translation>
    </message>
    <message>
        <source>now</source>
        <translation>방금</translation>
    </message>
    <message>
        <source>Select a device on the left.</source>
        <translation>왼쪽에서 장치를 선택하십시오.</translation>
    </message>
    <message>
        <source>This device has not described itself yet. Choose Read again on the Status tab, or add its XIF file to the link&apos;s settings.</source>
        <translation>이 장치의 자기 식별 정보를 아직 읽지 못했습니다. 상태 탭에서 다시 읽기를 누르거나 링크 설정에 XIF 파일을 추가하십시오.</translation>
    </message>
    <message>
        <source>Nobody has read this device&apos;s interface. That takes a link in the master role.</source>
        <translation>이 장치의 인터페이스를 읽은 적이 없습니다. 마스터 역할의 링크가 필요합니다.</translation>
    </message>
    <message>
        <source>Only a connected link in the master role can send.</source>
        <translation>연결된 마스터 역할의 링크만 송신할 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1초</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::PropertyPage</name>
    <message>
        <source>Property</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>적용 대상</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>이전 값</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>형식</translation>
    </message>
    <message>
        <source>Stored in</source>
        <translation>저장 위치</translation>
    </message>
    <message>
        <source>As bytes</source>
        <translation>바이트로</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>다시 읽기</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>저장…</translation>
    </message>
    <message>
        <source>Restore from file…</source>
        <translation>파일에서 복원…</translation>
    </message>
    <message>
        <source>Previous value</source>
        <translation>이전 값</translation>
    </message>
    <message>
        <source>XIF default</source>
        <translation>XIF 기본값</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>This device has no configuration properties.</source>
        <translation>이 장치에는 구성 속성이 없습니다.</translation>
    </message>
    <message>
        <source>Select a property to edit it.</source>
        <translation>편집할 속성을 선택하십시오.</translation>
    </message>
    <message>
        <source>Save properties</source>
        <translation>속성 저장</translation>
    </message>
    <message>
        <source>Restore properties</source>
        <translation>속성 복원</translation>
    </message>
    <message>
        <source>Property files (*.json)</source>
        <translation>속성 파일 (*.json)</translation>
    </message>
    <message>
        <source>%1 holds the values that the device has already.</source>
        <translation>%1의 값은 장치의 현재 값과 같습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::SchedulerPage</name>
    <message>
        <source>Neuron program</source>
        <translation>뉴런 프로그램</translation>
    </message>
    <message>
        <source>Events that the normal tasks lose, simulated</source>
        <translation>일반 태스크의 이벤트 유실률(시뮬레이션)</translation>
    </message>
    <message>
        <source>Scan time, (P+1)N</source>
        <translation>스캔 시간, (P+1)N</translation>
    </message>
    <message>
        <source>Lost with when clauses</source>
        <translation>when 절 유실률</translation>
    </message>
    <message>
        <source>Lost in bypass mode</source>
        <translation>바이패스 모드 유실률</translation>
    </message>
    <message>
        <source>Priority tasks</source>
        <translation>우선순위 태스크</translation>
    </message>
    <message>
        <source>When clauses</source>
        <translation>when 절</translation>
    </message>
    <message>
        <source>Bypass mode</source>
        <translation>바이패스 모드</translation>
    </message>
    <message>
        <source>A task takes %1 ms, so the 840 ms watchdog resets the device. Split the task.</source>
        <translation>태스크 하나가 %1 ms 걸리므로 840 ms 워치독이 장치를 리셋합니다. 태스크를 나누십시오.</translation>
    </message>
    <message>
        <source>A pass of the bypass loop can take %1 ms, so it must restart the 840 ms watchdog on the way.</source>
        <translation>바이패스 루프 한 바퀴가 %1 ms까지 걸릴 수 있으므로 도중에 840 ms 워치독을 갱신해야 합니다.</translation>
    </message>
    <message>
        <source>The 840 ms watchdog is kept: even a pass of the bypass loop takes at most %1 ms.</source>
        <translation>840 ms 워치독 이내입니다. 바이패스 루프 한 바퀴도 최대 %1 ms입니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::SendChart</name>
    <message>
        <source>What would be sent, by the second</source>
        <translation>전송 예상(가로축: 초)</translation>
    </message>
    <message>
        <source>Messages per minute</source>
        <translation>분당 메시지</translation>
    </message>
    <message>
        <source>Change / after throttle / heartbeat</source>
        <translation>변화 / 스로틀 후 / 하트비트</translation>
    </message>
    <message>
        <source>Missed swings</source>
        <translation>놓친 변동</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>신호</translation>
    </message>
    <message>
        <source>Sample signal</source>
        <translation>예제 신호</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>기록된 신호</translation>
    </message>
    <message>
        <source>The recorded signal holds the values that were sent or polled, so it lacks what the device held back.</source>
        <translation>기록된 신호는 전송되거나 폴링된 값이므로 장치가 보내지 않은 변화는 빠져 있습니다.</translation>
    </message>
    <message>
        <source>Swings of a tenth of the signal&apos;s span or more that no update comes near.</source>
        <translation>신호 범위의 10분의 1 이상인 변동 가운데 어떤 갱신에도 반영되지 않은 것입니다.</translation>
    </message>
    <message>
        <source>The chart needs a device whose properties have been read.</source>
        <translation>속성을 읽은 장치가 있어야 차트를 그릴 수 있습니다.</translation>
    </message>
    <message>
        <source>No output of this device is ruled by a heartbeat, throttle or min delta.</source>
        <translation>이 장치에는 하트비트, 스로틀, 최소 변화량이 적용되는 출력이 없습니다.</translation>
    </message>
    <message>
        <source>Fewer than two values have been recorded. Wait, or choose the sample signal.</source>
        <translation>기록된 값이 두 개 미만입니다. 기다리거나 예제 신호를 선택하십시오.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변화</translation>
    </message>
    <message>
        <source>After throttle</source>
        <translation>스로틀 후</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>하트비트</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>놓침</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::StatusPage</name>
    <message>
        <source>Select a device on the left.</source>
        <translation>왼쪽에서 장치를 선택하십시오.</translation>
    </message>
    <message>
        <source>Wink</source>
        <translation>윙크</translation>
    </message>
    <message>
        <source>Online…</source>
        <translation>온라인…</translation>
    </message>
    <message>
        <source>Offline…</source>
        <translation>오프라인…</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>다시 읽기</translation>
    </message>
    <message>
        <source>Clear counters…</source>
        <translation>카운터 지우기…</translation>
    </message>
    <message>
        <source>Remove from list…</source>
        <translation>목록에서 제거…</translation>
    </message>
    <message>
        <source>zero-length</source>
        <translation>길이 0</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Status read</source>
        <translation>상태 읽은 때</translation>
    </message>
    <message>
        <source>Last heard</source>
        <translation>최근 수신</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>%1 in domain %2</source>
        <translation>도메인 %2의 %1</translation>
    </message>
    <message>
        <source>Neuron ID</source>
        <translation>뉴런 ID</translation>
    </message>
    <message>
        <source>Program ID</source>
        <translation>프로그램 ID</translation>
    </message>
    <message>
        <source>self-identification</source>
        <translation>자기 식별 정보</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>인터페이스</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>제한</translation>
    </message>
    <message>
        <source>Last reset</source>
        <translation>마지막 리셋</translation>
    </message>
    <message>
        <source>Last error</source>
        <translation>마지막 오류</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Firmware and model</source>
        <translation>펌웨어와 모델</translation>
    </message>
    <message>
        <source>Frames sent</source>
        <translation>보낸 프레임</translation>
    </message>
    <message>
        <source>%1, of which %2 were retries or repeats</source>
        <translation>%1개(재시도 또는 반복 %2개)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>%1 전</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::TimingPage</name>
    <message>
        <source>An unchanged value is sent again after this time.</source>
        <translation>값이 변하지 않아도 이 시간이 지나면 다시 전송합니다.</translation>
    </message>
    <message>
        <source>An input counts as lost after this time. Make it 4 × the sender&apos;s heartbeat.</source>
        <translation>이 시간 동안 갱신이 없으면 입력을 잃은 것으로 봅니다. 송신 측 하트비트의 4배로 하십시오.</translation>
    </message>
    <message>
        <source>The shortest time between two updates. It overrides the min delta.</source>
        <translation>갱신 사이의 최소 시간입니다. 최소 변화량보다 우선합니다.</translation>
    </message>
    <message>
        <source>A smaller change is not sent.</source>
        <translation>이보다 작은 변화는 전송하지 않습니다.</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>타이밍</translation>
    </message>
    <message>
        <source>off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>Not read yet</source>
        <translation>아직 읽지 않음</translation>
    </message>
    <message>
        <source>Device has %1</source>
        <translation>장치 값 %1</translation>
    </message>
    <message>
        <source>Back to the previous value, %1</source>
        <translation>이전 값 %1(으)로 되돌리기</translation>
    </message>
    <message>
        <source>Previous value</source>
        <translation>이전 값</translation>
    </message>
    <message>
        <source>This device has no standard heartbeat, throttle, min delta or max receive time.</source>
        <translation>이 장치에는 표준 하트비트, 스로틀, 최소 변화량, 최대 수신 시간이 없습니다.</translation>
    </message>
    <message>
        <source>The throttle of %1 is longer than its heartbeat, and holds it back.</source>
        <translation>%1의 스로틀이 하트비트보다 길어 하트비트를 지연시킵니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::lon::VariablePage</name>
    <message>
        <source>Variable</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>방향</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>형식</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>경과</translation>
    </message>
    <message>
        <source>Last interval</source>
        <translation>최근 간격</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>하트비트</translation>
    </message>
    <message>
        <source>Show frame</source>
        <translation>프레임 보기</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>트렌드</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>다시 읽기</translation>
    </message>
    <message>
        <source>missed, %1</source>
        <translation>누락, %1</translation>
    </message>
    <message>
        <source>output</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>input</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Selector %1</source>
        <translation>셀렉터 %1</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>This device has no network variables.</source>
        <translation>이 장치에는 네트워크 변수가 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::BusPage</name>
    <message>
        <source>Bus master</source>
        <translation>버스 마스터</translation>
    </message>
    <message>
        <source>Basic period</source>
        <translation>기본 주기</translation>
    </message>
    <message>
        <source>Bus load</source>
        <translation>버스 부하</translation>
    </message>
    <message>
        <source>Last outage</source>
        <translation>최근 두절</translation>
    </message>
    <message>
        <source>Bus administrators</source>
        <translation>버스 관리자</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>역할</translation>
    </message>
    <message>
        <source>Status flags</source>
        <translation>상태 플래그</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>회선</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>회선</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>용도</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>누락</translation>
    </message>
    <message>
        <source>Mastership</source>
        <translation>마스터 권한</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>이벤트</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>통신 두절</translation>
    </message>
    <message>
        <source>One basic period</source>
        <translation>기본 주기 하나</translation>
    </message>
    <message>
        <source>Solid: master frame. Light: reply.</source>
        <translation>진한 색: 마스터 프레임. 옅은 색: 응답.</translation>
    </message>
    <message>
        <source>Busiest</source>
        <translation>최대 부하</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>최신</translation>
    </message>
    <message>
        <source>Bus load in %, over seconds</source>
        <translation>버스 부하(%, 가로축은 초)</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>%1 on standby</source>
        <translation>대기 %1대</translation>
    </message>
    <message>
        <source>No standby seen</source>
        <translation>확인된 대기 장치 없음</translation>
    </message>
    <message>
        <source>Until its status is polled</source>
        <translation>상태 폴링 대기 중</translation>
    </message>
    <message>
        <source>Standard MVB</source>
        <translation>표준 MVB</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>Was master</source>
        <translation>이전 마스터</translation>
    </message>
    <message>
        <source>Not configured</source>
        <translation>미설정</translation>
    </message>
    <message>
        <source>None has answered a status poll yet. A whole scan can take 16 s.</source>
        <translation>상태 폴링에 응답한 관리자가 아직 없습니다. 전체 스캔에 16초가 걸릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation>장애</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>무신호</translation>
    </message>
    <message>
        <source>The input does not show this line. Only the devices&apos; status words speak of it.</source>
        <translation>입력에 이 회선이 없습니다. 장치의 상태 워드로만 알 수 있습니다.</translation>
    </message>
    <message>
        <source>Analyser channel %1, inverted</source>
        <translation>분석기 채널 %1, 극성 반전</translation>
    </message>
    <message>
        <source>Analyser channel %1</source>
        <translation>분석기 채널 %1</translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation>수신 회선</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>예비 회선</translation>
    </message>
    <message>
        <source>Devices that trust it: %1. Devices that report it disturbed: %2.</source>
        <translation>수신 회선으로 쓰는 장치: %1대. 장애를 보고한 장치: %2대.</translation>
    </message>
    <message>
        <source>not seen</source>
        <translation>미관측</translation>
    </message>
    <message>
        <source>Replies: %1 good, %2 damaged. Unanswered polls: %3.</source>
        <translation>응답: 정상 %1, 손상 %2. 무응답 폴링: %3.</translation>
    </message>
    <message>
        <source>Master frames name no sender. The master is known once a status poll or a transfer shows it.</source>
        <translation>마스터 프레임에는 송신자가 없습니다. 상태 폴링이나 권한 이양이 있어야 마스터를 알 수 있습니다.</translation>
    </message>
    <message>
        <source>No transfer or takeover so far.</source>
        <translation>지금까지 이양이나 인수가 없습니다.</translation>
    </message>
    <message>
        <source>Outages can be measured only where the input holds every master frame.</source>
        <translation>두절은 입력에 모든 마스터 프레임이 있을 때만 측정할 수 있습니다.</translation>
    </message>
    <message>
        <source>The traffic has not shown where its basic periods begin. That takes about 50 of them, with all their polls.</source>
        <translation>트래픽에서 기본 주기의 시작을 아직 찾지 못했습니다. 모든 폴링이 담긴 약 50주기가 필요합니다.</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>전체 프레임</translation>
    </message>
    <message>
        <source>Process data</source>
        <translation>프로세스 데이터</translation>
    </message>
    <message>
        <source>Connect a probe that sends telegram text, a gateway or a sigrok pipe, or open a logic-analyser file. A serial port cannot read the MVB line itself.</source>
        <translation>텔레그램 텍스트를 보내는 프로브, 게이트웨이, sigrok 파이프를 연결하거나 로직 분석기 파일을 여십시오. 시리얼 포트로는 MVB 회선을 직접 읽을 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::DevicePage</name>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태 워드</translation>
    </message>
    <message>
        <source>Status flags</source>
        <translation>상태 플래그</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>메시지 수</translation>
    </message>
    <message>
        <source>Last heard</source>
        <translation>최근 수신</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>플래그</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>의미</translation>
    </message>
    <message>
        <source>%1 devices</source>
        <translation>장치 %1대</translation>
    </message>
    <message>
        <source>No device has answered a status or message poll yet. A whole scan can take 16 s.</source>
        <translation>상태 또는 메시지 폴링에 응답한 장치가 아직 없습니다. 전체 스캔에 16초가 걸릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Status word of %1</source>
        <translation>%1의 상태 워드</translation>
    </message>
    <message>
        <source>Status word</source>
        <translation>상태 워드</translation>
    </message>
    <message>
        <source>This device has not answered a status poll yet.</source>
        <translation>이 장치는 아직 상태 폴링에 응답하지 않았습니다.</translation>
    </message>
    <message>
        <source>Choose a device.</source>
        <translation>장치를 선택하십시오.</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Bus administrator</source>
        <translation>버스 관리자</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>게이트웨이</translation>
    </message>
    <message>
        <source>Message data</source>
        <translation>메시지 데이터</translation>
    </message>
    <message>
        <source>Process data</source>
        <translation>프로세스 데이터</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>Reports trouble</source>
        <translation>이상 보고</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>응답 중</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::MastershipTimeline</name>
    <message>
        <source>No master frame for %1</source>
        <translation>%1 동안 마스터 프레임 없음</translation>
    </message>
    <message>
        <source>Master unknown</source>
        <translation>마스터 알 수 없음</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::MvbPanel</name>
    <message>
        <source>Bus</source>
        <translation>버스</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>부하 계획</translation>
    </message>
    <message>
        <source>Input: telegram text</source>
        <translation>입력: 텔레그램 텍스트</translation>
    </message>
    <message>
        <source>Input: gateway stream</source>
        <translation>입력: 게이트웨이 스트림</translation>
    </message>
    <message>
        <source>Input: logic samples at %1</source>
        <translation>입력: 로직 샘플, %1</translation>
    </message>
    <message>
        <source>Input: logic samples</source>
        <translation>입력: 로직 샘플</translation>
    </message>
    <message>
        <source>No telegram arrives, so what is shown is old. Check the bus, the probe, the input setting and the baud rate.</source>
        <translation>텔레그램이 수신되지 않아 표시된 내용은 과거의 값입니다. 버스, 프로브, 입력 설정, 전송 속도를 확인하십시오.</translation>
    </message>
    <message>
        <source>A gateway passes on good process data only: no master, devices, lines or bus timing. Periods are timed by this PC.</source>
        <translation>게이트웨이는 정상 프로세스 데이터만 전달하므로 마스터, 장치, 회선, 버스 타이밍은 알 수 없습니다. 주기는 이 PC가 측정합니다.</translation>
    </message>
    <message>
        <source>A gateway passes on good process data only, and this file has no times: no master, devices, lines, periods or ages.</source>
        <translation>게이트웨이는 정상 프로세스 데이터만 전달하고 이 파일에는 시각이 없어 마스터, 장치, 회선, 주기, 경과 시간은 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Below 12 MHz the analyser itself damages frames. They are counted, but raise no line alarm, and ports get four times as long to go stale.</source>
        <translation>12 MHz 미만에서는 분석기 자체가 프레임을 손상시킵니다. 손상은 집계만 하고 회선 경보를 내지 않으며, 포트의 갱신 중단 판정 시간은 4배가 됩니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::Page</name>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Fresh</source>
        <translation>최신</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>수신됨</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>소스 없음</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>갱신 중단</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>알 수 없음</translation>
    </message>
    <message>
        <source>No telegram has arrived yet.</source>
        <translation>아직 수신된 텔레그램이 없습니다.</translation>
    </message>
    <message>
        <source>A gateway stream does not show this.</source>
        <translation>게이트웨이 스트림으로는 알 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::PeriodView</name>
    <message>
        <source>Periodic</source>
        <translation>주기 구간</translation>
    </message>
    <message>
        <source>Sporadic</source>
        <translation>비주기 구간</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>브로드캐스트</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>유휴</translation>
    </message>
    <message>
        <source>Damaged master frame</source>
        <translation>손상된 마스터 프레임</translation>
    </message>
    <message>
        <source>Broadcast of the basic period</source>
        <translation>기본 주기 브로드캐스트</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>응답함</translation>
    </message>
    <message>
        <source>Damaged reply</source>
        <translation>손상된 응답</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>무응답</translation>
    </message>
    <message>
        <source>Starts at %1, lasts %2</source>
        <translation>시작 %1, 길이 %2</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1바이트</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>손상</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::PlannerPage</name>
    <message>
        <source>Standard MVB</source>
        <translation>표준 MVB</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>수식</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>There are no ports to plan yet. Wait for traffic, or open a port list.</source>
        <translation>계획할 포트가 아직 없습니다. 트래픽을 기다리거나 포트 목록을 여십시오.</translation>
    </message>
    <message>
        <source>A port list is a CSV file with the columns port, bytes and period_ms.</source>
        <translation>포트 목록은 port, bytes, period_ms 열이 있는 CSV 파일입니다.</translation>
    </message>
    <message>
        <source>Basic periods of a macro cycle, busiest first</source>
        <translation>매크로 사이클의 기본 주기(부하가 큰 순서)</translation>
    </message>
    <message>
        <source>Does it fit?</source>
        <translation>수용 여부</translation>
    </message>
    <message>
        <source>The paper&apos;s model, with this list&apos;s mean values</source>
        <translation>논문의 모델(이 목록의 평균값 적용)</translation>
    </message>
    <message>
        <source>Load per basic period</source>
        <translation>기본 주기별 부하</translation>
    </message>
    <message>
        <source>As seen on the bus</source>
        <translation>버스에서 관측한 포트</translation>
    </message>
    <message>
        <source>Open port list…</source>
        <translation>포트 목록 열기…</translation>
    </message>
    <message>
        <source>Use it for this link</source>
        <translation>이 링크에 적용</translation>
    </message>
    <message>
        <source>The list then names the ports, and a listed port that never answers raises an alarm.</source>
        <translation>적용하면 포트에 이름이 붙고, 목록에 있는데 응답하지 않는 포트는 경보를 냅니다.</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Open port list</source>
        <translation>포트 목록 열기</translation>
    </message>
    <message>
        <source>Port lists (*.csv *.txt);;All files (*)</source>
        <translation>포트 목록 (*.csv *.txt);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>Faster than the basic period: %1.</source>
        <translation>기본 주기보다 빠른 포트: %1.</translation>
    </message>
    <message>
        <source>Planned at the next shorter period of 1, 2, 4 … 1024 basic periods: %1.</source>
        <translation>기본 주기의 1, 2, 4 … 1024배 중 바로 아래 주기로 계획한 포트: %1.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>판정</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>수용 가능</translation>
    </message>
    <message>
        <source>Does not fit</source>
        <translation>수용 불가</translation>
    </message>
    <message>
        <source>Time for process data</source>
        <translation>프로세스 데이터 가용 시간</translation>
    </message>
    <message>
        <source>Busiest period</source>
        <translation>최대 부하 주기</translation>
    </message>
    <message>
        <source>Mean period</source>
        <translation>평균 부하</translation>
    </message>
    <message>
        <source>Overloaded periods</source>
        <translation>과부하 주기</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Periods with the broadcast</source>
        <translation>브로드캐스트가 있는 주기</translation>
    </message>
    <message>
        <source>Takeover time</source>
        <translation>마스터 인수 시간</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Mean slave frame, %1</source>
        <translation>평균 슬레이브 프레임, %1</translation>
    </message>
    <message>
        <source>Telegrams after the first, %1</source>
        <translation>첫 번째 이후 텔레그램 수, %1</translation>
    </message>
    <message>
        <source>Chance that (4) holds in a period</source>
        <translation>한 주기에서 (4)를 만족할 확률</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>부하</translation>
    </message>
    <message>
        <source>Standard limit</source>
        <translation>표준 한계</translation>
    </message>
    <message>
        <source>HR-MVB limit</source>
        <translation>HR-MVB 한계</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::PortPage</name>
    <message>
        <source>Only those not fresh</source>
        <translation>갱신되지 않는 포트만</translation>
    </message>
    <message>
        <source>Save as port list…</source>
        <translation>포트 목록으로 저장…</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>주기</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>지터</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>경과</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>정상</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>무응답</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>Find a port or name</source>
        <translation>포트 또는 이름 찾기</translation>
    </message>
    <message>
        <source>Saves the sizes and periods that were found, for the planner and the simulator.</source>
        <translation>관측한 크기와 주기를 부하 계획과 시뮬레이터용으로 저장합니다.</translation>
    </message>
    <message>
        <source>Save as port list</source>
        <translation>포트 목록으로 저장</translation>
    </message>
    <message>
        <source>%1 ports: %2 fresh, %3 stale, %4 without source</source>
        <translation>포트 %1개: 최신 %2, 갱신 중단 %3, 소스 없음 %4</translation>
    </message>
    <message>
        <source>%1 ports</source>
        <translation>포트 %1개</translation>
    </message>
    <message>
        <source>No process data has been polled yet.</source>
        <translation>아직 폴링된 프로세스 데이터가 없습니다.</translation>
    </message>
    <message>
        <source>No port matches the filter.</source>
        <translation>필터에 맞는 포트가 없습니다.</translation>
    </message>
    <message>
        <source>The port list says %1.</source>
        <translation>포트 목록의 값은 %1입니다.</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
</context>
<context>
    <name>fieldwatch::mvb::VariablePage</name>
    <message>
        <source>Trend</source>
        <translation>트렌드</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>변수</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>경과</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>포트</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>바이트</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>형식</translation>
    </message>
    <message>
        <source>Open variable list…</source>
        <translation>변수 목록 열기…</translation>
    </message>
    <message>
        <source>Find a variable or port</source>
        <translation>변수 또는 포트 찾기</translation>
    </message>
    <message>
        <source>%1 variables</source>
        <translation>변수 %1개</translation>
    </message>
    <message>
        <source>The bus carries bytes without names or types. Open the vehicle&apos;s variable list: a CSV file with the columns name, port, byte and type, and optionally bit, scale, bias and unit.</source>
        <translation>버스에는 이름과 형식 없이 바이트만 전송됩니다. 차량의 변수 목록을 여십시오. name, port, byte, type 열과 선택 열 bit, scale, bias, unit이 있는 CSV 파일입니다.</translation>
    </message>
    <message>
        <source>No variable matches the filter.</source>
        <translation>필터에 맞는 변수가 없습니다.</translation>
    </message>
    <message>
        <source>Open variable list</source>
        <translation>변수 목록 열기</translation>
    </message>
    <message>
        <source>Variable lists (*.csv *.txt);;All files (*)</source>
        <translation>변수 목록 (*.csv *.txt);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>To trend a variable, name its list in the settings when the file is opened.</source>
        <translation>변수의 트렌드를 보려면 파일을 열 때 설정에서 변수 목록을 지정하십시오.</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>이전 값 %1</translation>
    </message>
    <message>
        <source>Outside the port</source>
        <translation>포트 범위 밖</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::AddressGrid</name>
    <message>
        <source>Live list</source>
        <translation>라이브 리스트</translation>
    </message>
    <message>
        <source>Address %1: polled, with no answer</source>
        <translation>주소 %1: 폴링했으나 응답 없음</translation>
    </message>
    <message>
        <source>Address %1: nothing heard</source>
        <translation>주소 %1: 수신 없음</translation>
    </message>
    <message>
        <source>Ident number %1</source>
        <translation>식별 번호 %1</translation>
    </message>
    <message>
        <source>Mst</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Slv</source>
        <translation>슬레이브</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Exchanging</source>
        <translation>교환 중</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>진단</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>응답 중</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>Parameter fault</source>
        <translation>파라미터 오류</translation>
    </message>
    <message>
        <source>Configuration fault</source>
        <translation>구성 오류</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::LibraryPage</name>
    <message>
        <source>GSD files</source>
        <translation>GSD 파일</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>파일 추가…</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>폴더 추가…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>제거</translation>
    </message>
    <message>
        <source>Ident</source>
        <translation>식별 번호</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>제조사</translation>
    </message>
    <message>
        <source>File</source>
        <translation>파일</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>모듈 수</translation>
    </message>
    <message>
        <source>On this bus</source>
        <translation>이 버스의 주소</translation>
    </message>
    <message>
        <source>Drop GSD files or a folder here. They turn ident numbers into names, and diagnosis into the vendor&apos;s words.</source>
        <translation>GSD 파일이나 폴더를 여기에 끌어 놓으십시오. 식별 번호를 장치 이름으로, 진단을 제조사의 문구로 표시합니다.</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>읽지 못한 파일: %1개</translation>
    </message>
    <message>
        <source>GSD files (%1);;All files (*)</source>
        <translation>GSD 파일 (%1);;모든 파일 (*)</translation>
    </message>
    <message>
        <source>Folder of GSD files</source>
        <translation>GSD 파일 폴더</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>리비전</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Modular slave</source>
        <translation>모듈형 슬레이브</translation>
    </message>
    <message>
        <source>Compact slave</source>
        <translation>일체형 슬레이브</translation>
    </message>
    <message>
        <source>Baud rates in kbit/s</source>
        <translation>전송 속도(kbit/s)</translation>
    </message>
    <message>
        <source>Optional functions</source>
        <translation>선택 기능</translation>
    </message>
    <message>
        <source>Diagnosis texts</source>
        <translation>진단 문구 수</translation>
    </message>
    <message>
        <source>%1 has the same ident number and comes first, so the live list takes its words.</source>
        <translation>식별 번호가 같은 %1이(가) 앞에 있어 라이브 리스트는 그 파일의 문구를 사용합니다.</translation>
    </message>
    <message>
        <source>The device does not support this link&apos;s baud rate.</source>
        <translation>이 장치는 이 링크의 전송 속도를 지원하지 않습니다.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1행: %2</translation>
    </message>
    <message>
        <source>Check: %1</source>
        <translation>확인 필요: %1</translation>
    </message>
    <message>
        <source>Harmless: %1</source>
        <translation>영향 없음: %1</translation>
    </message>
    <message>
        <source>There is no GSD file in %1.</source>
        <translation>%1에 GSD 파일이 없습니다.</translation>
    </message>
    <message>
        <source>That is more than %1 files. Choose a smaller folder.</source>
        <translation>파일이 %1개를 넘습니다. 더 작은 폴더를 선택하십시오.</translation>
    </message>
    <message>
        <source>No GSD files came with this link.</source>
        <translation>이 링크에는 GSD 파일이 들어 있지 않습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::LivePage</name>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>재시도 횟수</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>No station has been heard yet. Check the baud rate and the wiring, and that a master runs.</source>
        <translation>아직 수신한 스테이션이 없습니다. 전송 속도와 배선, 마스터의 동작 여부를 확인하십시오.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Takes a station that was removed on purpose off the list, and clears its alarms.</source>
        <translation>의도적으로 철거한 스테이션을 목록에서 지우고 그 경보를 해제합니다.</translation>
    </message>
    <message>
        <source>Ident number</source>
        <translation>식별 번호</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>제조사</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>진단</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>구성</translation>
    </message>
    <message>
        <source>Plugged</source>
        <translation>실제 장착</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>워치독</translation>
    </message>
    <message>
        <source>Passes to</source>
        <translation>다음 스테이션</translation>
    </message>
    <message>
        <source>Last GAP poll</source>
        <translation>최근 GAP 폴링</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>응답</translation>
    </message>
    <message>
        <source>Last heard</source>
        <translation>최근 수신</translation>
    </message>
    <message>
        <source>Frame of</source>
        <translation>프레임 보기</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>데이터</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>슬레이브</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>주소 %1</translation>
    </message>
    <message>
        <source>No station</source>
        <translation>스테이션 없음</translation>
    </message>
    <message>
        <source>Not seen yet. A slave tells it only with its diagnosis.</source>
        <translation>아직 모릅니다. 슬레이브는 진단 응답에서만 알려 줍니다.</translation>
    </message>
    <message>
        <source>Add its GSD file to the library for names.</source>
        <translation>이름을 보려면 GSD 파일을 라이브러리에 추가하십시오.</translation>
    </message>
    <message>
        <source>%1 (old)</source>
        <translation>%1 (이전 값)</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>%1 damaged, %2 negative</source>
        <translation>손상 %1회, 부정 응답 %2회</translation>
    </message>
    <message>
        <source>Why refused</source>
        <translation>거부 원인</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::MasterPage</name>
    <message>
        <source>The test master brings a slave up from its GSD file. Add the file on the page &quot;GSD library&quot; first.</source>
        <translation>시험 마스터는 GSD 파일로 슬레이브를 기동합니다. 먼저 &quot;GSD 라이브러리&quot; 페이지에서 파일을 추가하십시오.</translation>
    </message>
    <message>
        <source>Join the ring</source>
        <translation>링에 참여</translation>
    </message>
    <message>
        <source>Simulate it</source>
        <translation>모의 실행</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>정지</translation>
    </message>
    <message>
        <source>Find it (Slave_Diag)</source>
        <translation>찾기(Slave_Diag)</translation>
    </message>
    <message>
        <source>Send parameters (Set_Prm)</source>
        <translation>파라미터 전송(Set_Prm)</translation>
    </message>
    <message>
        <source>Check the configuration (Chk_Cfg)</source>
        <translation>구성 확인(Chk_Cfg)</translation>
    </message>
    <message>
        <source>Wait until it is ready</source>
        <translation>준비 대기</translation>
    </message>
    <message>
        <source>Exchange data</source>
        <translation>데이터 교환</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>기대값</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>실제값</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>New outputs in hex</source>
        <translation>새 출력(16진수)</translation>
    </message>
    <message>
        <source>Set outputs</source>
        <translation>출력 설정</translation>
    </message>
    <message>
        <source>Slave %1</source>
        <translation>슬레이브 %1</translation>
    </message>
    <message>
        <source>This link can play the slave on its port, for another master to start.</source>
        <translation>이 링크는 다른 마스터가 기동할 수 있도록 포트에서 이 슬레이브를 모의할 수 있습니다.</translation>
    </message>
    <message>
        <source>This PC also runs slave %1. Enter its address to see or stop it.</source>
        <translation>이 PC는 슬레이브 %1도 운전 중입니다. 보거나 정지하려면 그 주소를 입력하십시오.</translation>
    </message>
    <message>
        <source>%1 B in hex</source>
        <translation>16진수 %1 B</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::Page</name>
    <message>
        <source>This link is not a master. To scan, start or manage slaves, change its role to Master in the link&apos;s settings.</source>
        <translation>이 링크는 마스터가 아닙니다. 스캔, 슬레이브 기동, 원격 관리를 하려면 링크 설정에서 역할을 마스터로 바꾸십시오.</translation>
    </message>
    <message>
        <source>The port is not open.</source>
        <translation>포트가 열려 있지 않습니다.</translation>
    </message>
    <message>
        <source>Another station uses address %1. Choose a free one in the link&apos;s settings.</source>
        <translation>다른 스테이션이 주소 %1을(를) 사용합니다. 링크 설정에서 빈 주소를 선택하십시오.</translation>
    </message>
    <message>
        <source>This PC only listens until it joins the ring.</source>
        <translation>이 PC는 링에 참여하기 전까지 수신만 합니다.</translation>
    </message>
    <message>
        <source>This is a replay or a remote link, so nothing can be sent.</source>
        <translation>재생 또는 원격 링크이므로 아무것도 보낼 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::ProfibusPanel</name>
    <message>
        <source>Live list</source>
        <translation>라이브 리스트</translation>
    </message>
    <message>
        <source>Token ring</source>
        <translation>토큰 링</translation>
    </message>
    <message>
        <source>Own station</source>
        <translation>자기 스테이션</translation>
    </message>
    <message>
        <source>Test master</source>
        <translation>시험 마스터</translation>
    </message>
    <message>
        <source>GSD library</source>
        <translation>GSD 라이브러리</translation>
    </message>
    <message>
        <source>Bus timing</source>
        <translation>버스 타이밍</translation>
    </message>
    <message>
        <source>The bus has been silent since %1, so what is shown is old.</source>
        <translation>%1부터 버스에 통신이 없어 표시 내용은 이전 값입니다.</translation>
    </message>
    <message>
        <source>The line carries nothing but noise, so what is shown is old.</source>
        <translation>회선에 잡음만 있어 표시 내용은 이전 값입니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::RingPage</name>
    <message>
        <source>Logical ring</source>
        <translation>논리 링</translation>
    </message>
    <message>
        <source>Shortest rotation</source>
        <translation>최단 회전 시간</translation>
    </message>
    <message>
        <source>Mean rotation</source>
        <translation>평균 회전 시간</translation>
    </message>
    <message>
        <source>Longest rotation</source>
        <translation>최장 회전 시간</translation>
    </message>
    <message>
        <source>Bus load</source>
        <translation>버스 부하</translation>
    </message>
    <message>
        <source>GAP polls</source>
        <translation>GAP 폴링</translation>
    </message>
    <message>
        <source>The share of the time in which characters are on the wire. Masters keep a sound bus busy, so a high load is no fault.</source>
        <translation>회선에 문자가 실려 있는 시간의 비율입니다. 정상 버스에서도 마스터가 쉬지 않고 송신하므로 높은 부하는 고장이 아닙니다.</translation>
    </message>
    <message>
        <source>Starts all counters and times from zero.</source>
        <translation>모든 카운터와 시간을 0부터 다시 셉니다.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>초</translation>
    </message>
    <message>
        <source>Token rotation time over the last seconds of traffic.</source>
        <translation>최근 통신의 토큰 회전 시간입니다.</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>고장</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>최근</translation>
    </message>
    <message>
        <source>What was seen</source>
        <translation>관측 내용</translation>
    </message>
    <message>
        <source>Active stations (LAS): %1</source>
        <translation>활성 스테이션(LAS): %1</translation>
    </message>
    <message>
        <source>This PC stamps frames up to %1 late, which is too coarse for a single rotation. Trust only the mean.</source>
        <translation>이 PC의 수신 시각은 최대 %1 늦을 수 있어 회전 한 번을 재기에는 부정확합니다. 평균만 참고하십시오.</translation>
    </message>
    <message>
        <source>This input has no time stamps, so there is no rotation time and no bus load.</source>
        <translation>이 입력에는 시각 정보가 없어 회전 시간과 버스 부하를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>The rotation time appears once the token has gone round twice.</source>
        <translation>토큰이 두 바퀴 돌면 회전 시간이 표시됩니다.</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>최장</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>평균</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>최단</translation>
    </message>
    <message>
        <source>Station joined</source>
        <translation>스테이션 추가</translation>
    </message>
    <message>
        <source>Reset counters</source>
        <translation>카운터 초기화</translation>
    </message>
    <message>
        <source>Times seen</source>
        <translation>발생 횟수</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::RingView</name>
    <message>
        <source>Token ring</source>
        <translation>토큰 링</translation>
    </message>
    <message>
        <source>Master %1: %2</source>
        <translation>마스터 %1: %2</translation>
    </message>
    <message>
        <source>Holds the token</source>
        <translation>토큰 보유 중</translation>
    </message>
    <message>
        <source>Slaves: %1</source>
        <translation>슬레이브: %1대</translation>
    </message>
    <message>
        <source>Last GAP poll: address %1</source>
        <translation>최근 GAP 폴링: 주소 %1</translation>
    </message>
    <message>
        <source>GAP poll %1</source>
        <translation>GAP 폴링 %1</translation>
    </message>
    <message>
        <source>token</source>
        <translation>토큰</translation>
    </message>
    <message>
        <source>master</source>
        <translation>마스터</translation>
    </message>
    <message>
        <source>left</source>
        <translation>이탈</translation>
    </message>
    <message>
        <source>waits</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>No token has been seen. Some captures leave tokens out.</source>
        <translation>수신한 토큰이 없습니다. 토큰을 빼고 기록한 캡처도 있습니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::SetupEditor</name>
    <message>
        <source>Off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>장치</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>워치독</translation>
    </message>
    <message>
        <source>Find a module</source>
        <translation>모듈 찾기</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>Modules of the device</source>
        <translation>장치의 모듈</translation>
    </message>
    <message>
        <source>In</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>출력</translation>
    </message>
    <message>
        <source>No module has such a name.</source>
        <translation>이 이름의 모듈이 없습니다.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>제거</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>슬롯</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>모듈</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>구성</translation>
    </message>
    <message>
        <source>Parameters of slot %1</source>
        <translation>슬롯 %1 파라미터</translation>
    </message>
    <message>
        <source>Parameters of the device</source>
        <translation>장치 파라미터</translation>
    </message>
    <message>
        <source>There is nothing to set here.</source>
        <translation>설정할 항목이 없습니다.</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>식별자</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::StateDiagram</name>
    <message>
        <source>FDL state diagram</source>
        <translation>FDL 상태도</translation>
    </message>
    <message>
        <source>Takes no part in the bus.</source>
        <translation>버스에 참여하지 않습니다.</translation>
    </message>
    <message>
        <source>A slave: answers requests, and never holds the token.</source>
        <translation>슬레이브: 요구에 응답하며 토큰은 갖지 않습니다.</translation>
    </message>
    <message>
        <source>Learns the ring, and waits to be asked in.</source>
        <translation>링을 파악하며 참여 요청을 기다립니다.</translation>
    </message>
    <message>
        <source>In the ring, and waits for the token.</source>
        <translation>링에 참여하여 토큰을 기다립니다.</translation>
    </message>
    <message>
        <source>Makes a token after a silence of T_TO.</source>
        <translation>T_TO 동안 통신이 없으면 토큰을 생성합니다.</translation>
    </message>
    <message>
        <source>Holds the token and sends its requests.</source>
        <translation>토큰을 가지고 요구 프레임을 전송합니다.</translation>
    </message>
    <message>
        <source>Waits one slot time for a reply.</source>
        <translation>슬롯 시간 동안 응답을 기다립니다.</translation>
    </message>
    <message>
        <source>Checks whether hold time and work remain.</source>
        <translation>토큰 보유 시간과 보낼 메시지가 남았는지 확인합니다.</translation>
    </message>
    <message>
        <source>Polls one GAP address if one is due, then passes the token.</source>
        <translation>필요하면 GAP 주소 하나를 폴링한 뒤 토큰을 넘깁니다.</translation>
    </message>
    <message>
        <source>Listens whether the successor has taken the token.</source>
        <translation>다음 스테이션이 토큰을 받았는지 확인합니다.</translation>
    </message>
    <message>
        <source>Waits for the answer to a GAP poll.</source>
        <translation>GAP 폴링의 응답을 기다립니다.</translation>
    </message>
    <message>
        <source>now</source>
        <translation>현재</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::StationPage</name>
    <message>
        <source>This PC&apos;s FDL station</source>
        <translation>이 PC의 FDL 스테이션</translation>
    </message>
    <message>
        <source>Join the ring</source>
        <translation>링에 참여</translation>
    </message>
    <message>
        <source>Leave the ring</source>
        <translation>링에서 나가기</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Token from, to</source>
        <translation>이전, 다음 스테이션</translation>
    </message>
    <message>
        <source>Last rotation</source>
        <translation>최근 회전 시간</translation>
    </message>
    <message>
        <source>Queued: high, cyclic, low</source>
        <translation>대기열: 높음, 주기, 낮음</translation>
    </message>
    <message>
        <source>Retries: request, token</source>
        <translation>재전송: 요구, 토큰</translation>
    </message>
    <message>
        <source>Address scan</source>
        <translation>주소 스캔</translation>
    </message>
    <message>
        <source>Scan 0-126</source>
        <translation>0-126 스캔</translation>
    </message>
    <message>
        <source>Address %v</source>
        <translation>주소 %v</translation>
    </message>
    <message>
        <source>A scan asks every address, and so also finds slaves that no master polls.</source>
        <translation>스캔은 모든 주소에 질의하므로 어느 마스터도 폴링하지 않는 슬레이브도 찾습니다.</translation>
    </message>
    <message>
        <source>Remote management</source>
        <translation>원격 관리</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>슬레이브</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>진단</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>새 주소</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>워치독</translation>
    </message>
    <message>
        <source>Response delay</source>
        <translation>응답 지연</translation>
    </message>
</context>
<context>
    <name>fieldwatch::profibus::TimingPage</name>
    <message>
        <source>Derived times</source>
        <translation>계산된 시간</translation>
    </message>
    <message>
        <source>Use this slot time</source>
        <translation>이 슬롯 시간 사용</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>기호</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>의미</translation>
    </message>
    <message>
        <source>Bit times</source>
        <translation>비트 시간</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>전송 속도</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>프리셋</translation>
    </message>
    <message>
        <source>The master&apos;s address</source>
        <translation>마스터 주소</translation>
    </message>
    <message>
        <source>Bus parameters</source>
        <translation>버스 파라미터</translation>
    </message>
    <message>
        <source>A PC behind a USB adapter cannot keep this slot time. To take part, it needs about %1 bit times, on every master of the ring.</source>
        <translation>USB 어댑터를 쓰는 PC는 이 슬롯 시간을 지킬 수 없습니다. 참여하려면 링의 모든 마스터에 약 %1 비트 시간이 필요합니다.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::remote::BrokerSession</name>
    <message>
        <source>Connecting to the broker %1</source>
        <translation>브로커 %1에 연결하는 중</translation>
    </message>
    <message>
        <source>Publishing to %1 as &quot;%2&quot;</source>
        <translation>%1에 &quot;%2&quot;(으)로 게시하는 중</translation>
    </message>
    <message>
        <source>Watching the stations on %1</source>
        <translation>%1의 스테이션들을 감시하는 중</translation>
    </message>
</context>
<context>
    <name>fieldwatch::remote::ControlRoom</name>
    <message>
        <source>There are more than %1 stations on the broker. The others are not watched.</source>
        <translation>브로커에 스테이션이 %1곳보다 많습니다. 나머지는 감시하지 않습니다.</translation>
    </message>
    <message>
        <source>The broker does not let this user ask stations for what was missed. Let it write to fieldwatch/+/requests.</source>
        <translation>브로커가 이 사용자에게 놓친 내용을 스테이션에 요청하는 것을 허용하지 않습니다. fieldwatch/+/requests에 쓸 수 있게 하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::remote::MqttClient</name>
    <message>
        <source>The certificate authority&apos;s file %1 cannot be read.</source>
        <translation>인증 기관 파일 %1을(를) 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>The broker %1 wants a user name and a password.</source>
        <translation>브로커 %1에 사용자 이름과 비밀번호가 필요합니다.</translation>
    </message>
    <message>
        <source>The broker %1 refused the user &quot;%2&quot;. Check the user name and the password.</source>
        <translation>브로커 %1이(가) 사용자 &quot;%2&quot;을(를) 거부했습니다. 사용자 이름과 비밀번호를 확인하십시오.</translation>
    </message>
    <message>
        <source>The broker %1 refused the connection: %2.</source>
        <translation>브로커 %1이(가) 연결을 거부했습니다: %2.</translation>
    </message>
    <message>
        <source>The connection to the broker %1 was lost.</source>
        <translation>브로커 %1과(와)의 연결이 끊겼습니다.</translation>
    </message>
    <message>
        <source>The certificate of the broker %1 is for another host. Use the name that it was made for.</source>
        <translation>브로커 %1의 인증서는 다른 호스트용입니다. 인증서에 적힌 이름을 쓰십시오.</translation>
    </message>
    <message>
        <source>The certificate of the broker %1 is not trusted. Name the file of the authority that signed it, and check that it has not expired.</source>
        <translation>브로커 %1의 인증서를 신뢰할 수 없습니다. 서명한 인증 기관의 파일을 지정하고, 만료되지 않았는지 확인하십시오.</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1에 PEM 형식의 인증서가 없습니다.</translation>
    </message>
    <message>
        <source>The broker&apos;s host %1 is not known. Check its name.</source>
        <translation>브로커 호스트 %1을(를) 찾을 수 없습니다. 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>The broker %1 does not answer.</source>
        <translation>브로커 %1이(가) 응답하지 않습니다.</translation>
    </message>
    <message>
        <source>The broker %1 cannot be reached: %2.</source>
        <translation>브로커 %1에 연결할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>The broker %1 ended the connection. Check its port, and whether that port uses TLS.</source>
        <translation>브로커 %1이(가) 연결을 끊었습니다. 포트 번호와 그 포트의 TLS 사용 여부를 확인하십시오.</translation>
    </message>
</context>
<context>
    <name>fieldwatch::remote::Uplink</name>
    <message>
        <source>The broker %1 does not let this user publish as station &quot;%2&quot;. Check its access rules.</source>
        <translation>브로커 %1이(가) 이 사용자가 스테이션 &quot;%2&quot;(으)로 게시하는 것을 허용하지 않습니다. 접근 규칙을 확인하십시오.</translation>
    </message>
    <message>
        <source>The connection to the broker %1 was lost.</source>
        <translation>브로커 %1과(와)의 연결이 끊겼습니다.</translation>
    </message>
</context>
</TS>
