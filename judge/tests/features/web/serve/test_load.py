"""Many clients, slow clients, clients that leave, and Ctrl-C."""
import json
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from served import RIGHT, SLEEPER, SMALL_KIT, ServedTest, Server, eventually, first, read_events


class LoadTest(ServedTest):
    def test_200_submissions_from_20_clients_each_get_their_own_verdict(self):
        server = self.enter(Server(kit=SMALL_KIT))

        def submit(number):
            verdict, source, message = [
                ("AC", f"echo ok  # {number}", ""),
                ("WA", f"echo {number}", str(number)),
                ("RE", f"exit {number}", f"exit code {number}"),
            ][number % 3]
            while True:
                with server.start(source, problem="patient", language="shell", explain=False) as response:
                    if response.status == 200:
                        event = first(list(read_events(response)), "report")
                        break
                    self.assertEqual(response.status, 503)
                    self.assertIn("busy", json.load(response)["error"])
                time.sleep(0.2)
            self.assertEqual(event["report"]["verdict"], verdict)
            self.assertIn(message, event["report"]["cases"][0]["message"])
            self.assertEqual(server.get(f"history/{event['history_id']}")["source"], source)

        with ThreadPoolExecutor(20) as clients:
            list(clients.map(submit, range(1, 201)))
        self.assertEqual(len(server.get("history?limit=1000")), 200)

    def test_a_full_queue_says_busy_while_pages_are_still_served(self):
        server = self.enter(Server("--queue", "1", kit=SMALL_KIT))
        responses = [self.enter(server.start(SLEEPER, problem="patient")) for _ in range(6)]
        admitted = [response for response in responses if response.status == 200]
        self.assertEqual(next(read_events(admitted[-1])), {"event": "queued", "position": 1})
        self.assertEqual((responses[-1].status, responses[-1].headers["Retry-After"]), (503, "1"))
        self.assertIn("busy", json.load(responses[-1])["error"])
        self.assertEqual(len(server.get("track")["problems"]), 2)

    def test_silent_clients_and_a_long_run_block_nobody(self):
        server = self.enter(Server(kit=SMALL_KIT))
        self.enter(server.start(SLEEPER, problem="patient"))
        for _ in range(50):
            self.enter(socket.create_connection(("127.0.0.1", server.port))).sendall(b"GET /")
        self.assertEqual(first(server.events(RIGHT), "report")["report"]["verdict"], "AC")

    def test_closed_tabs_give_up_their_places(self):
        server = self.enter(Server("--queue", "0", kit=SMALL_KIT))
        for _ in range(4):
            server.start(SLEEPER, "run", problem="patient").close()

        def admitted():
            with server.start(RIGHT) as response:
                return response.status == 200

        eventually(admitted)

    def test_a_submission_is_recorded_although_its_tab_was_closed(self):
        server = self.enter(Server(kit=SMALL_KIT))
        server.start("import time\ntime.sleep(0.6)\nprint('ok')", problem="patient").close()
        self.assertEqual(eventually(lambda: server.get("history"))[0]["verdict"], "AC")

    def test_ctrl_c_leaves_nothing_behind(self):
        server = self.enter(Server(kit=SMALL_KIT))
        self.enter(socket.create_connection(("127.0.0.1", server.port))).sendall(b"GET /")
        self.enter(server.start("import os\nopen(f'pid-{os.getpid()}', 'w')\n" + SLEEPER, problem="patient"))
        marker = eventually(lambda: next((server.folder / "tmp").glob("**/pid-*"), None))
        self.assertIn(server.stop(signal.SIGINT), (-signal.SIGINT, 128 + signal.SIGINT))
        self.assertFalse(Path("/proc", marker.name.removeprefix("pid-")).exists())
        self.assertEqual(list((server.folder / "tmp").iterdir()), [])
        self.assertEqual(server.judge("history", "--json").stdout, "[]\n")
