import { hostSuite } from './suite.ts'
import { hosts } from './table.ts'
import { describeEach } from './toolbox.ts'

describeEach(hosts, hostSuite)
