"""The practice page in a real, headless Chromium; or in Firefox, with JUDGE_BROWSER=firefox and geckodriver."""
import atexit
import functools
import os
import shutil
import subprocess

from served import ServedTest, Server, eventually

try:
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    from selenium.webdriver.common.action_chains import ActionChains
    from selenium.webdriver.common.by import By
    from selenium.webdriver.common.keys import Keys
    from selenium.webdriver.firefox.service import Service as FirefoxService
except ModuleNotFoundError:
    webdriver = By = Keys = None

CHROMIUM = ("chromium", "chromium-browser", "google-chrome")
IN_FIREFOX = os.environ.get("JUDGE_BROWSER") == "firefox"


def program(*names):
    """The first that runs. Ubuntu's packages leave stubs on PATH that only ask for a snap."""
    for path in filter(None, map(shutil.which, names)):
        if subprocess.run([path, "--version"], capture_output=True).returncode == 0:
            return path
    return None


@functools.cache
def why_unusable():
    """Why no browser can be driven here, if none can."""
    if not (program("firefox-esr", "firefox") if IN_FIREFOX else program(*CHROMIUM)):
        return f"{'Firefox' if IN_FIREFOX else 'Chromium'} is not installed"
    if not program("geckodriver" if IN_FIREFOX else "chromedriver"):
        return f"{'geckodriver' if IN_FIREFOX else 'ChromeDriver'} is not installed"
    if not webdriver or int(webdriver.__version__.split(".")[0]) < 4:
        return "Selenium 4 is not installed"
    return None


def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = program("firefox-esr", "firefox")
    options.add_argument("-headless")
    for name, value in {"network.dns.disabled": True, "network.proxy.type": 0, "network.trr.mode": 5,
                        "network.captive-portal-service.enabled": False, "network.connectivity-service.enabled": False,
                        "ui.prefersReducedMotion": 1}.items():
        options.set_preference(name, value)
    return webdriver.Firefox(service=FirefoxService(program("geckodriver"), log_path=os.devnull), options=options)


def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = program(*CHROMIUM)
    for flag in ("--headless=new", "--disable-gpu", "--disable-dev-shm-usage", "--disable-background-networking",
                 "--disable-component-update", "--no-proxy-server",
                 "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                 "--force-prefers-reduced-motion"):
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium's own sandbox does not start as root
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(service=Service(program("chromedriver")), options=options)


@functools.cache
def browser():
    """One for all tests. Each server has a port, and so a storage, of its own."""
    driver = firefox() if IN_FIREFOX else chromium()
    atexit.register(driver.quit)
    return driver


class PageTest(ServedTest):
    """Each test has a new server, and fails on any error in the browser's console."""
    kit = None

    def setUp(self):
        if why := why_unusable():
            if os.environ.get("JUDGE_NO_SKIPS") == "1":
                self.fail(f"{why}, and JUDGE_NO_SKIPS=1")
            print(f"\nSkipped test {self.id()}: {why}", flush=True)  # scripts/test lists these lines
            self.skipTest(why)
        self.server = self.enter(Server(kit=self.kit))
        self.driver = browser()
        self.take_errors()  # of the last test's page, when its server stopped
        self.addCleanup(self.driver.get, "about:blank")
        self.resize(1360, 850)

    def tearDown(self):
        self.assertEqual(self.take_errors(), [])

    def take_errors(self):
        """Firefox's driver does not hand out the console."""
        return [] if IN_FIREFOX else self.driver.get_log("browser")

    def block(self, *routes):
        """Makes the requests to these routes fail, and no others. Only Chromium's driver can."""
        self.driver.execute_cdp_cmd("Network.enable", {})
        self.addCleanup(self.driver.execute_cdp_cmd, "Network.disable", {})
        self.driver.execute_cdp_cmd("Network.setBlockedURLs", {"urls": [self.server.address + each for each in routes]})

    def resize(self, width, height):
        if IN_FIREFOX:
            return self.driver.set_window_size(width, height + 90)  # it makes no window narrower than some 500 pixels
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                    {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def visit(self, address, awaited):
        # The driver can wait for ever on a move within the page, if the page is just replacing its history entry.
        if self.driver.current_url.partition("#")[0] == self.server.address:
            self.script("location.hash = arguments[0]", address)
        else:
            self.driver.get(f"{self.server.address}#{address}")
        return self.find(awaited)

    def script(self, source, *arguments):
        return self.driver.execute_script(source, *arguments)

    def find(self, selector, text=""):
        """Waits for a visible element that holds `text`."""
        try:
            return eventually(lambda: self.script(
                "return [...document.querySelectorAll(arguments[0])].find("
                "each => each.getClientRects().length > 0 && each.textContent.includes(arguments[1]))", selector, text))
        except AssertionError:
            raise AssertionError(f"no {selector} with {text!r} in:\n{self.text('main')}") from None

    def saved(self):
        self.find(".saved", "Draft saved")

    def text(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector).text

    def texts(self, selector):
        return self.script("return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)",
                           selector)

    def click(self, text):
        self.find("a, button", text).click()

    def press(self, *keys):
        ActionChains(self.driver).send_keys(*keys).perform()

    def press_control(self, key):
        ActionChains(self.driver).key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()

    def choose(self, selector, value):
        self.find(selector).find_element(By.CSS_SELECTOR, f"option[value='{value}']").click()

    def source(self):
        return self.script("return arguments[0].CodeMirror.getValue()", self.find(".CodeMirror"))

    def paste(self, source):
        self.script("arguments[0].CodeMirror.setValue(arguments[1])", self.find(".CodeMirror"), source)

    def submit(self, language, source, verdict):
        self.choose("#language", language)
        self.paste(source)
        self.find("#submit:not([aria-disabled=true])")  # a compile error is shown before its request has ended
        self.press_control(Keys.ENTER)
        self.find(".headline h2", verdict)
